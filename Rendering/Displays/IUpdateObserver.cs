namespace Porch.Rendering;

/// <summary>Told, on the flush thread, of each update: one painted frame that has something new for the glass.</summary>
internal interface IUpdateObserver
{
    void BeginUpdate();

    void EndUpdate(UpdateOutcome outcome);
}
