namespace Porch.Widgets;

/// <summary>A binding whose source only says that it has changed. Reading it afterwards always finds the last value.</summary>
internal abstract class SignalledBinding : Binding
{
    private volatile UiSignal? _signal;

    /// <summary>Brings the widget up to date, on the UI thread.</summary>
    public abstract void Refresh();

    protected sealed override void Listen(WidgetTree tree)
    {
        _signal = new UiSignal(tree, Guarded(tree, Refresh));
        Subscribe();
        Refresh();
    }

    protected sealed override void LetGo()
    {
        _signal?.Dispose();
        _signal = null;
        Unsubscribe();
    }

    protected abstract void Subscribe();

    protected abstract void Unsubscribe();

    /// <summary>The handler for the source's event, on any thread.</summary>
    protected void OnSourceChanged(object? sender, EventArgs e) => _signal?.Raise();
}
