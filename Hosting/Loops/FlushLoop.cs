using Porch.Rendering;

namespace Porch.Hosting;

/// <summary>
/// The flush thread's turn: read touch if that is due, serve the app's requests, send the frame if one is waiting, and then
/// look after the panel.
/// </summary>
internal sealed class FlushLoop(
    IDisplay display,
    PanelRequests requests,
    PanelOperator panel,
    PanelKeeper keeper,
    FrameMailbox mailbox,
    IBusGuest? touch,
    UpdateCounter updates,
    IClock clock)
{
    private volatile bool _isBusy = true;
    private long _updateLimit = long.MaxValue;
    private bool _hasStarted;

    /// <summary>No update is begun once there have been this many.</summary>
    public long UpdateLimit { get => Volatile.Read(ref _updateLimit); set => Volatile.Write(ref _updateLimit, value); }

    /// <summary>Whether nothing is being sent, or waiting to be, apart from the slow re-send.</summary>
    public bool IsIdle => !HasWork && requests.IsEmpty && !_isBusy && !keeper.IsRepairing;

    private bool HasWork => mailbox.HasFrame && !panel.IsAsleep && updates.Total < UpdateLimit;

    private bool CanPresent => HasWork && !keeper.HoldsFrames;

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

        if (!requests.IsEmpty)
        {
            _isBusy = true;
            requests.Run(panel);
        }

        if (keeper.RetryAt <= clock.Now)
        {
            Send();
        }

        _isBusy = false;
        long displayDue = Math.Max(CanPresent ? clock.Now : keeper.DueAt, keeper.RetryAt);
        return requests.IsEmpty ? Math.Min(displayDue, touch?.DueAt ?? Nanos.Never) : clock.Now;
    }

    private void Send()
    {
        try
        {
            if (CanPresent)
            {
                _isBusy = true;
                display.Present(mailbox);
                keeper.NotePresented();
            }

            keeper.Run();
        }
        catch (Exception failure) when (keeper.IsOnDuty && BusError.Is(failure))
        {
            keeper.NoteBusError(failure);
        }
    }
}
