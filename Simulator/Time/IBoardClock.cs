namespace Porch.Simulator;

/// <summary>The board's only source of time, in nanoseconds from power-on.</summary>
internal interface IBoardClock
{
    long Now { get; }

    /// <summary>Blocks until <paramref name="time"/>. A virtual clock may call back into the board meanwhile.</summary>
    void SleepUntil(long time);
}
