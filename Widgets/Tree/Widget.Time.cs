namespace Porch.Widgets;

// Timers that last only as long as the widget is on the screen.
public abstract partial class Widget
{
    private Lifetime? _lifetime;

    /// <summary>The time since the app started, on the app's clock, which is virtual in tests.</summary>
    protected TimeSpan Now => AttachedTree.Timers.Now;

    /// <summary>Holds what ends with this stay on the screen. Most widgets never need one.</summary>
    private Lifetime AttachedLifetime => Tree is null ? throw NotAttached() : _lifetime ??= new Lifetime();

    /// <summary>Calls <paramref name="action"/> once, unless the result is disposed or the widget is removed first.</summary>
    protected IDisposable After(TimeSpan delay, Action action)
    {
        IDisposable? timer = null;
        return timer = AttachedLifetime.Hold(AttachedTree.Timers.After(delay, () =>
        {
            timer!.Dispose();
            Guard(static (_, action) => action(), action, "a timer");
        }));
    }

    /// <summary>Calls <paramref name="action"/> each period, until the result is disposed or the widget is removed.</summary>
    protected IDisposable Every(TimeSpan period, Action action) =>
        AttachedLifetime.Hold(AttachedTree.Timers.Every(period, AttachedTree.Faults.Guard(action, this, "a timer")));

    /// <summary>
    /// Calls <paramref name="action"/> before each frame, as fast as the panel takes them, until the result is disposed
    /// or the widget is removed.
    /// </summary>
    protected IDisposable EveryFrame(Action action) =>
        AttachedLifetime.Hold(AttachedTree.Frames.Add(AttachedTree.Faults.Guard(action, this, "a frame callback")));
}
