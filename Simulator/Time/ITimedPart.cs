namespace Porch.Simulator;

/// <summary>A part of the board that changes with time. It is called only under the <see cref="Timeline"/>'s lock.</summary>
internal interface ITimedPart
{
    /// <summary>When the part may next have something to tell the host, or <see cref="long.MaxValue"/>.</summary>
    long NextDue { get; }

    void AdvanceTo(long time);
}
