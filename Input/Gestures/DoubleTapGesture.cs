using Porch.Layout;

namespace Porch.Input;

/// <summary>
/// A tap and a second press close by, within 300 ms. A <see cref="TapGesture"/> on the same widget waits that long
/// for its verdict.
/// </summary>
public sealed class DoubleTapGesture : Gesture
{
    private const int MaxDistance = 24;
    private static readonly TimeSpan MaxPause = TimeSpan.FromMilliseconds(300);

    private IDisposable? _timeout;

    /// <summary>Raised as the second press lands, with its place from the widget's top left corner.</summary>
    public event Action<Point>? DoubleTapped;

    internal override bool IsTap => true;

    internal override Bid BidOnMove() => Stroke.IsBeyondSlop ? Bid.Withdraw : Bid.Wait;

    internal override Bid BidOnLift()
    {
        _timeout = Arena.Timers.After(MaxPause, Arena.Settle);
        return Bid.Hold;
    }

    internal override bool IsCompletedBy(PointerSample press) => Stroke.IsShorter(press.Position - Stroke.Origin, MaxDistance);

    internal override void OnWon()
    {
        _timeout?.Dispose();
        DoubleTapped?.Invoke(LocalPosition);
    }

    internal override void OnLost() => _timeout?.Dispose();
}
