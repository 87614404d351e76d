namespace Porch.Widgets;

// Bindings listen to their sources only while the widget is on the screen, so no source keeps a removed widget alive.
public abstract partial class Widget
{
    private List<Binding>? _bindings;

    /// <summary>Ends all of this widget's bindings. It keeps what it shows.</summary>
    public void ClearBindings()
    {
        Tree?.VerifyAccess(this);
        _bindings?.ForEach(binding => binding.End());
        _bindings = null;
    }

    internal void AddBinding(Binding binding)
    {
        Tree?.VerifyAccess(this);
        (_bindings ??= []).Add(binding);
        StartBindings();
    }

    private void StartBindings()
    {
        // What a binding applies may add bindings, clear them or remove the widget.
        for (int i = 0; i < _bindings?.Count && _isAnnounced; i++)
        {
            _bindings[i].Start(this, AttachedTree, AttachedLifetime);
        }
    }
}
