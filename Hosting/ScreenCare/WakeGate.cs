using Porch.Input;

namespace Porch.Hosting;

/// <summary>Keeps from the tree whatever wakes the screen: the whole press, a held key's repeats, or a burst of typing.</summary>
/// <param name="timers">The app's clock.</param>
/// <param name="noteUse">Called for all input. Returns whether the user could see the app.</param>
internal sealed class WakeGate(TimerQueue timers, Func<bool> noteUse) : IInputGate
{
    /// <summary>A barcode reader types faster than this and a person slower. Half a code would be worse than none.</summary>
    private static readonly TimeSpan BurstGap = TimeSpan.FromMilliseconds(30);

    private TimeSpan _burstEnd;
    private bool _admitsPress = true;
    private bool _admitsRepeats = true;

    public bool IsTouched { get; private set; }

    public bool AdmitsTouch(PointerKind kind)
    {
        bool wasShowing = noteUse();
        IsTouched = kind is PointerKind.Down or PointerKind.Move;
        return _admitsPress = kind == PointerKind.Down ? wasShowing : _admitsPress;
    }

    public bool AdmitsKey(Key key, bool isRepeat)
    {
        _admitsRepeats = noteUse() && (!isRepeat || _admitsRepeats) && timers.Now >= _burstEnd;
        _burstEnd = !_admitsRepeats && key == Key.Character ? timers.Now + BurstGap : default;
        return _admitsRepeats;
    }
}
