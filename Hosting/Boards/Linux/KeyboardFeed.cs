using Microsoft.Extensions.Logging;
using Porch.Drivers;
using Porch.Input;
using Porch.Widgets;

namespace Porch.Hosting;

/// <summary>Carries what is typed on the kernel's keyboards to the tree, in order.</summary>
internal sealed class KeyboardFeed : IDisposable
{
    private readonly WidgetTree _tree;
    private readonly Dispatcher _dispatcher;
    private readonly EvdevWatcher _keyboards;
    private int _waiting;

    public KeyboardFeed(KeyboardDescription keyboard, IKernel kernel, WidgetTree tree, Dispatcher dispatcher, ILogger log)
    {
        (_tree, _dispatcher) = (tree, dispatcher);
        _keyboards = KeyDecoder.Watch(kernel, keyboard.Input, keyboard.IsExclusive, Press, log);
    }

    public bool IsBusy => Volatile.Read(ref _waiting) > 0;

    public void Start() => _keyboards.Start();

    public void Press(Key key, string text, bool isRepeat = false)
    {
        // Repeats that piled up behind a busy UI would go on after the key was let go.
        if (isRepeat && IsBusy)
        {
            return;
        }

        Interlocked.Increment(ref _waiting);
        _dispatcher.Post(() =>
        {
            Interlocked.Decrement(ref _waiting);
            _tree.Settle();
            _tree.Input.Key(key, text, isRepeat);
        });
    }

    public void Dispose() => _keyboards.Dispose();
}
