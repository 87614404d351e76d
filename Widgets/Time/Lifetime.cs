namespace Porch.Widgets;

/// <summary>What a widget holds for one stay on the screen.</summary>
internal sealed class Lifetime
{
    private List<Held>? _held;

    /// <summary>Disposes <paramref name="resource"/> at the end, unless the result is disposed sooner.</summary>
    public IDisposable Hold(IDisposable resource)
    {
        var held = new Held(this, resource);
        (_held ??= []).Add(held);
        return held;
    }

    public void End()
    {
        while (_held is [.., var last])
        {
            last.Dispose();
        }
    }

    private sealed class Held(Lifetime owner, IDisposable resource) : IDisposable
    {
        public void Dispose()
        {
            if (owner._held!.Remove(this))
            {
                resource.Dispose();
            }
        }
    }
}
