using Porch.Layout;

namespace Porch.Input;

/// <summary>
/// Recognises one kind of touch on one widget. The gestures of the touched widget and of its ancestors contend for
/// each press, and at most one wins it.
/// </summary>
public abstract class Gesture
{
    /// <summary>How far from a small target a press still counts, in pixels.</summary>
    internal const int Reach = 10;

    private GestureArena? _arena;
    private IInputNode? _node;

    private protected Gesture()
    {
    }

    /// <summary>Whether the gesture contends for presses. A change applies from the next press.</summary>
    public bool IsEnabled { get; set; } = true;

    /// <summary>Whether this gesture keeps the taps of its node's ancestors out of the arena.</summary>
    internal virtual bool IsTap => false;

    /// <summary>Whether it takes the press before any other has seen it.</summary>
    internal virtual bool ClaimsContact => false;

    /// <summary>Whether it takes the press as soon as it has no rival.</summary>
    internal virtual bool ClaimsWhenAlone => false;

    private protected GestureArena Arena => _arena ?? throw new InvalidOperationException("The gesture has had no press.");

    private protected Stroke Stroke => Arena.Stroke;

    private protected Rect Bounds => _node?.ScreenBounds ?? default;

    private protected Point LocalPosition => Stroke.Position - Bounds.Position;

    internal void Enter(GestureArena arena, IInputNode node) => (_arena, _node) = (arena, node);

    // The arena calls OnContact, then BidOnMove and BidOnLift while undecided, then exactly one of OnWon and OnLost.
    // A winner whose finger is still down then gets OnMove, and exactly one of OnLift and OnCancel.
    internal virtual void OnContact()
    {
    }

    internal abstract Bid BidOnMove();

    internal virtual Bid BidOnLift() => Bid.Withdraw;

    /// <summary>After <see cref="Bid.Hold"/>: whether a new press completes the gesture.</summary>
    internal virtual bool IsCompletedBy(PointerSample press) => false;

    internal virtual void OnWon()
    {
    }

    internal virtual void OnLost()
    {
    }

    internal virtual void OnMove()
    {
    }

    internal virtual void OnLift()
    {
    }

    internal virtual void OnCancel()
    {
    }
}
