namespace Porch.Simulator;

/// <summary>
/// The board's lock and its present. Nothing runs in the background: whoever enters first brings every part up to the
/// clock, so the board's state depends on times alone and not on how often it is looked at.
/// </summary>
internal sealed class Timeline(IBoardClock clock)
{
    private readonly Lock _lock = new();
    private ITimedPart[] _parts = [];
    private long _promisedDue = long.MaxValue;

    /// <summary>Raised outside the lock when work falls due before the time last given by <see cref="Promise"/>.</summary>
    public event Action? ScheduleChanged;

    public IBoardClock Clock => clock;

    /// <summary>The time that the parts have reached.</summary>
    public long Now { get; private set; }

    public void Add(ITimedPart part) => _parts = [.. _parts, part];

    /// <summary>Takes the lock and catches up. Never sleep or call the host before disposing the result.</summary>
    public Scope Enter(long notBefore = 0)
    {
        var time = Math.Max(clock.Now, notBefore);
        _lock.Enter();
        try
        {
            Now = Math.Max(Now, time);
            foreach (var part in _parts)
            {
                part.AdvanceTo(Now);
            }

            return new Scope(this);
        }
        catch
        {
            _lock.Exit();
            throw;
        }
    }

    /// <summary>The time at which the host should next pump.</summary>
    public long Promise() => _promisedDue = NextDue();

    private long NextDue()
    {
        var due = long.MaxValue;
        foreach (var part in _parts)
        {
            due = Math.Min(due, part.NextDue);
        }

        return Math.Max(due, Now);
    }

    private void Exit()
    {
        var sooner = _promisedDue > Now && NextDue() < _promisedDue;
        if (sooner)
        {
            Promise();
        }

        _lock.Exit();
        if (sooner)
        {
            ScheduleChanged?.Invoke();
        }
    }

    /// <summary>Holds the board's lock until disposed.</summary>
    public readonly ref struct Scope(Timeline timeline)
    {
        public void Dispose() => timeline.Exit();
    }
}
