using Microsoft.Extensions.Logging;
using Porch.Input;
using Porch.Rendering;
using Porch.Widgets;

namespace Porch.Hosting;

/// <summary>
/// A tree running on a board: this is where the two trips are wired together.
/// Out: UI loop, mailbox, flush loop, display. In: touch chip, pipeline, UI loop, tree.
/// </summary>
internal sealed class Session : IDisposable
{
    private readonly Stack<IDisposable> _parts = new();
    private readonly IRuntime _runtime;
    private readonly FrameMailbox _mailbox;
    private readonly ITouchSource? _touch;
    private IPump? _uiPump;
    private IPump? _flushPump;

    /// <summary>Builds the drivers, and takes over the board. Nothing runs before <see cref="Start"/>.</summary>
    public Session(
        WidgetTree tree, Dispatcher dispatcher, PanelRequests requests, DeviceDescription device, IBoard board, IRuntime runtime, ILogger log)
    {
        (Tree, Dispatcher, _runtime) = (tree, dispatcher, runtime);
        _parts.Push(board);
        Own(requests).Added += () => _flushPump?.Wake();
        try
        {
            var orientation = DriverFactory.OrientationOf(device);
            var drivers = new DriverFactory(device, board, runtime, log);
            _mailbox = new FrameMailbox(orientation.Native);
            Ui = new UiLoop(tree, dispatcher, _mailbox, orientation, runtime);
            Updates = new UpdateCounter((board as SimulatedBoard)?.Screen);
            Recoveries = new RecoveryLog(log);

            _touch = drivers.CreateTouch();
            var touch = _touch is null
                ? null
                : new CalibratedTouch(Own(_touch), device.Touch!, orientation, board is SimulatedBoard, log);
            var poller = touch is null ? null : PollerFor(touch.Pipeline, device.Touch!.StuckSeconds * Nanos.Second);
            tree.Input.Calibration = touch;
            if (device.Controls is { } controls)
            {
                Own(new ControlsLoop(controls, board.Gpio, tree, dispatcher, runtime));
            }

            Keyboard = device.Keyboard is { } keyboard ? Own(new KeyboardFeed(keyboard, board.Kernel, tree, dispatcher, log)) : null;
            var parts = drivers.CreateDisplayParts(poller, Updates);
            tree.Transitions.Connect(Own(parts.Display), orientation);
            Display = parts.Display;
            var keeper = Own(new PanelKeeper(parts, device.Display.ResendSeconds * Nanos.Second, Updates, runtime, Recoveries));
            var panel = new PanelOperator(parts, requests, keeper, _mailbox, Updates);
            Flush = new FlushLoop(parts.Display, panel, keeper, _mailbox, poller, Updates, runtime);
        }
        catch
        {
            Dispose();
            throw;
        }
    }

    public WidgetTree Tree { get; }

    public Dispatcher Dispatcher { get; }

    public UiLoop Ui { get; }

    public FrameMailbox Mailbox => _mailbox;

    public FlushLoop Flush { get; }

    public IDisplay Display { get; }

    public UpdateCounter Updates { get; }

    public RecoveryLog Recoveries { get; }

    public KeyboardFeed? Keyboard { get; }

    public void Start()
    {
        _mailbox.Posted += () => _flushPump?.Wake();
        _mailbox.Taken += WakeUi;
        Dispatcher.Posted += WakeUi;
        _touch?.Woken += () => _flushPump?.Wake();
        _touch?.Start();
        Keyboard?.Start();
        _flushPump = Own(_runtime.Start("Porch flush", Flush.Pump));

        // A request may have come after its first turn and before there was a pump to wake.
        _flushPump.Wake();
        StartUi();
    }

    public void StartUi()
    {
        _uiPump = Own(_runtime.Start("Porch UI", Ui.Pump));

        // Its first turn may have been over before there was a pump to wake.
        WakeUi();
    }

    /// <summary>Freezes the picture. The flush loop goes on, and sends what has been painted.</summary>
    public void StopUi() => _uiPump?.Dispose();

    public void WakeUi() => _uiPump?.Wake();

    /// <summary>Stops the loops, puts the panel to sleep and lets go of the board, all of them even if one fails.</summary>
    public void Dispose()
    {
        Dispatcher.Posted -= WakeUi;
        if (_parts.TryPop(out var part))
        {
            try
            {
                part.Dispose();
            }
            finally
            {
                Dispose();
            }
        }
    }

    private TouchPoller PollerFor(TouchPipeline pipeline, long stuckTime) =>
        new(pipeline, new PressGuard(Deliver, stuckTime, Recoveries), _runtime, Recoveries);

    private void Deliver(PointerSample sample)
    {
        Ui.Enqueue(sample);
        WakeUi();
    }

    private T Own<T>(T part)
        where T : IDisposable
    {
        _parts.Push(part);
        return part;
    }
}
