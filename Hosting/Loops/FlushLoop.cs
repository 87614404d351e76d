using Porch.Rendering;

namespace Porch.Hosting;

/// <summary>The flush thread's turn: read touch if that is due, serve the app's requests, and send the frame if one is waiting.</summary>
internal sealed class FlushLoop(
    IDisplay display, PanelOperator panel, FrameMailbox mailbox, IBusGuest? touch, UpdateCounter updates, IClock clock)
{
    private volatile bool _isBusy = true;
    private long _updateLimit = long.MaxValue;
    private bool _hasStarted;

    /// <summary>No update is begun once there have been this many.</summary>
    public long UpdateLimit { get => Volatile.Read(ref _updateLimit); set => Volatile.Write(ref _updateLimit, value); }

    /// <summary>Whether nothing is being sent, or waiting to be.</summary>
    public bool IsIdle => !HasWork && !panel.HasRequests && !_isBusy;

    private bool HasWork => mailbox.HasFrame && !panel.IsAsleep && updates.Total < UpdateLimit;

    public long Pump()
    {
        if (!_hasStarted)
        {
            _hasStarted = true;
            display.Start();
        }

        if (touch?.DueAt <= clock.Now)
        {
            touch.Run();
        }

        if (panel.HasRequests)
        {
            _isBusy = true;
            panel.RunRequests();
        }

        if (HasWork)
        {
            _isBusy = true;
            display.Present(mailbox);
        }

        _isBusy = false;
        return HasWork || panel.HasRequests ? clock.Now : touch?.DueAt ?? Nanos.Never;
    }
}
