namespace Porch.Widgets;

/// <summary>Runs an action on the UI thread after any thread asks. However often it is raised, at most one run waits.</summary>
internal sealed class UiSignal(WidgetTree tree, Action action) : IDisposable
{
    private Action? _action = action;
    private int _isPosted;
    private bool _isRunning;

    /// <summary>On the virtual clock no thread owns the tree, and only the app's own turn counts.</summary>
    public bool IsOnUiThread => tree.OwnerThread is { } owner
        ? owner == Environment.CurrentManagedThreadId
        : SynchronizationContext.Current == tree.Dispatcher;

    /// <summary>Runs the action at once on the UI thread, unless that would be from within itself; otherwise soon.</summary>
    public void Raise()
    {
        if (IsOnUiThread && !_isRunning)
        {
            Run();
        }
        else if (Interlocked.Exchange(ref _isPosted, 1) == 0)
        {
            tree.Dispatcher.Post(static signal => ((UiSignal)signal!).RunPosted(), this);
        }
    }

    /// <summary>Drops the action, even if a run is waiting. Call it on the UI thread.</summary>
    public void Dispose() => _action = null;

    private void RunPosted()
    {
        // Cleared first, so that what changes during the run gets a run of its own.
        Interlocked.Exchange(ref _isPosted, 0);
        Run();
    }

    private void Run()
    {
        _isRunning = true;
        try
        {
            _action?.Invoke();
        }
        finally
        {
            _isRunning = false;
        }
    }
}
