namespace Porch.Widgets;

/// <summary>A link from a source to a widget. It listens for each of the widget's stays on the screen.</summary>
internal abstract class Binding : IDisposable
{
    private IDisposable? _stay;

    protected bool IsListening => _stay is not null;

    public void Start(WidgetTree tree, Lifetime lifetime)
    {
        if (_stay is null)
        {
            _stay = lifetime.Hold(this);
            Listen(tree);
        }
    }

    /// <summary>Stops for good.</summary>
    public virtual void End() => _stay?.Dispose();

    void IDisposable.Dispose()
    {
        _stay = null;
        LetGo();
    }

    /// <summary>Subscribes to the source, and then catches up with it.</summary>
    protected abstract void Listen(WidgetTree tree);

    protected abstract void LetGo();
}
