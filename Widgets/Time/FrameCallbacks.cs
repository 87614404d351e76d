namespace Porch.Widgets;

/// <summary>What runs before each frame. While there is any, the app keeps making frames.</summary>
internal sealed class FrameCallbacks
{
    // Replaced, never changed, so that a callback can add and remove others.
    private Callback[] _callbacks = [];

    public bool IsEmpty => _callbacks.Length == 0;

    public IDisposable Add(Action action)
    {
        ArgumentNullException.ThrowIfNull(action);
        var callback = new Callback(this) { Action = action };
        _callbacks = [.. _callbacks, callback];
        return callback;
    }

    public void Run()
    {
        foreach (var callback in _callbacks)
        {
            callback.Action?.Invoke();
        }
    }

    private sealed class Callback(FrameCallbacks owner) : IDisposable
    {
        public Action? Action { get; set; }

        public void Dispose()
        {
            Action = null;
            owner._callbacks = Array.FindAll(owner._callbacks, other => other != this);
        }
    }
}
