using System.Collections.Concurrent;
using Porch.Input;
using Porch.Layout;
using Porch.Rendering;
using Porch.Widgets;

namespace Porch.Hosting;

/// <summary>The UI thread's turn: posted work, touches, timers, then a frame if anything has changed.</summary>
internal sealed class UiLoop(WidgetTree tree, Dispatcher dispatcher, FrameMailbox mailbox, Orientation orientation, IClock clock)
{
    /// <summary>About one refresh at the panel's fastest. Frames made more often could never be seen.</summary>
    private const long ShortestFrame = 8 * Nanos.Millisecond;

    private readonly TileRenderer _renderer = new(orientation);
    private readonly ConcurrentQueue<PointerSample> _touches = new();
    private long _nextAnimation;
    private long _nextRepaint;
    private bool _hasPainted;

    /// <summary>Raised on the UI thread for each touch sample, as the tree receives it.</summary>
    public event Action<PointerSample>? PointerRouted;

    /// <summary>Raised on the UI thread after each frame, with the time that it took.</summary>
    public event Action<long>? FramePainted;

    public TileRenderer Renderer => _renderer;

    /// <summary>Whether every change so far has been painted. Ask on the UI thread.</summary>
    public bool IsIdle => !tree.HasWork && _touches.IsEmpty && dispatcher.IsEmpty;

    /// <summary>Each band of a wipe needs a frame of its own.</summary>
    private bool IsBandWaiting => tree.Transitions.IsWiping && mailbox.HasFrame;

    /// <summary>Any thread may call it, and should then wake the loop.</summary>
    public void Enqueue(PointerSample sample) => _touches.Enqueue(sample);

    public long Pump()
    {
        var outer = SynchronizationContext.Current;
        SynchronizationContext.SetSynchronizationContext(dispatcher);
        try
        {
            dispatcher.RunQueued(tree.Faults);
            RouteTouches();
            tree.Faults.Run(static timers => timers.RunDue(), tree.Timers, null, "a timer");
            tree.Faults.Run(static loop => loop.Animate(), this, null, "a frame callback");
            tree.Faults.Run(static loop => loop.Paint(), this, null, "a frame");
            return NextTurn();
        }
        finally
        {
            SynchronizationContext.SetSynchronizationContext(outer);
        }
    }

    private void RouteTouches()
    {
        while (_touches.TryDequeue(out var sample))
        {
            PointerRouted?.Invoke(sample);
            tree.Route(sample);
        }
    }

    /// <summary>One step for each frame that the display takes, so an animation never runs ahead of the bus.</summary>
    private void Animate()
    {
        if (_hasPainted && !tree.Frames.IsEmpty && !mailbox.HasFrame && clock.Now >= _nextAnimation)
        {
            (_nextAnimation, _nextRepaint) = (clock.Now + ShortestFrame, 0);
            tree.Frames.Run();
        }
    }

    /// <summary>A frame that is still waiting is painted over, so that the display takes the newest state.</summary>
    private void Paint()
    {
        if (tree.HasWork && clock.Now >= _nextRepaint && !IsBandWaiting)
        {
            long start = clock.Now;
            (_hasPainted, _nextRepaint) = (true, start + (ShortestFrame / 2));
            tree.Update();
            if (IsBandWaiting)
            {
                return;
            }

            tree.Transitions.HoldBackDamage();
            if (tree.Scene.HasChanged)
            {
                mailbox.Post(tree.Scene, _renderer);
                FramePainted?.Invoke(clock.Now - start);
            }

            tree.Transitions.RestoreDamage();
        }
    }

    private long NextTurn()
    {
        long next = Nanos.From(tree.Timers.NextDue);
        next = tree.HasWork && !IsBandWaiting ? Math.Min(next, _nextRepaint) : next;
        return tree.Frames.IsEmpty || mailbox.HasFrame ? next : Math.Min(next, _nextAnimation);
    }
}
