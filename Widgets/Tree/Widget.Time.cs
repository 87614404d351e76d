namespace Porch.Widgets;

// Timers and animations that last only as long as the widget is on the screen.
public abstract partial class Widget
{
    private Lifetime? _lifetime;

    /// <summary>The time since the app started, on the app's clock, which is virtual in tests.</summary>
    protected TimeSpan Now => AttachedTree.Timers.Now;

    private Lifetime AttachedLifetime => _lifetime ?? throw new InvalidOperationException(
        $"{this} is not on the screen yet. Wait for {nameof(OnAttached)}.");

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

    /// <summary>
    /// Calls <paramref name="apply"/> with a progress of 0 now, and before each frame until it reaches exactly 1. Progress
    /// follows the clock, so a slow bus shows fewer steps but takes no longer. Off the screen it goes straight to 1.
    /// </summary>
    /// <param name="duration">How long it takes.</param>
    /// <param name="apply">Sets properties from the progress.</param>
    /// <param name="easing">How progress follows time; <see cref="Easing.Out"/> if null.</param>
    public Animation Animate(TimeSpan duration, Action<double> apply, Easing? easing = null)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(duration, TimeSpan.Zero);
        ArgumentNullException.ThrowIfNull(apply);
        Tree?.VerifyAccess(this);
        var animation = new Animation(duration, progress => Guard(Apply, (apply, progress), "an animation"), easing ?? Easing.Out);
        animation.Start(Tree, _lifetime);
        return animation;

        static void Apply(Widget self, (Action<double> Apply, double Progress) step) => step.Apply(step.Progress);
    }
}
