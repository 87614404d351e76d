namespace Porch.Rendering;

/// <summary>Told, on the flush thread, of each update: one painted frame that has something new for the glass.</summary>
internal interface IUpdateObserver
{
    void BeginUpdate();

    /// <param name="outcome">How it went.</param>
    /// <param name="busTime">How long it held the bus, if there is one.</param>
    void EndUpdate(UpdateOutcome outcome, long busTime = 0);
}
