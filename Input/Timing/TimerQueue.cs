namespace Porch.Input;

/// <summary>The app's timers, in order of due time. For the UI thread only.</summary>
internal sealed class TimerQueue(Func<TimeSpan> now)
{
    // Latest first, so that the timer to run is taken from the end.
    private readonly List<Entry> _entries = [];
    private long _scheduled;

    public TimeSpan Now => now();

    /// <summary>When <see cref="RunDue"/> next has work; <see cref="TimeSpan.MaxValue"/> if no timer is set.</summary>
    public TimeSpan NextDue => _entries.Count == 0 ? TimeSpan.MaxValue : _entries[^1].Due;

    /// <summary>Calls <paramref name="action"/> once, unless the result is disposed first.</summary>
    public IDisposable After(TimeSpan delay, Action action)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(delay, TimeSpan.Zero);
        ArgumentNullException.ThrowIfNull(action);
        return Schedule(new Entry(this, action, TimeSpan.Zero), Add(Now, delay));
    }

    /// <summary>Calls <paramref name="action"/> at each whole period from now. Ticks that were missed are skipped.</summary>
    public IDisposable Every(TimeSpan period, Action action)
    {
        ArgumentOutOfRangeException.ThrowIfLessThanOrEqual(period, TimeSpan.Zero);
        ArgumentNullException.ThrowIfNull(action);
        return Schedule(new Entry(this, action, period), Add(Now, period));
    }

    /// <summary>
    /// Runs the timers that are due. Those set meanwhile wait for the next call, so this always ends.
    /// If a callback throws, the others stay due.
    /// </summary>
    public void RunDue()
    {
        TimeSpan time = Now;
        long firstNew = _scheduled;
        while (_entries.Count > 0 && _entries[^1] is var entry && entry.Due <= time && entry.Sequence < firstNew)
        {
            _entries.RemoveAt(_entries.Count - 1);
            if (entry.Period > TimeSpan.Zero)
            {
                var sinceLastTick = TimeSpan.FromTicks((time - entry.Due).Ticks % entry.Period.Ticks);
                Schedule(entry, Add(time - sinceLastTick, entry.Period));
            }

            entry.Action();
        }
    }

    private static TimeSpan Add(TimeSpan time, TimeSpan delay) =>
        delay >= TimeSpan.MaxValue - time ? TimeSpan.MaxValue : time + delay;

    private Entry Schedule(Entry entry, TimeSpan due)
    {
        entry.Due = due;
        entry.Sequence = _scheduled++;
        int index = _entries.Count;
        while (index > 0 && _entries[index - 1].Due <= due)
        {
            index--;
        }

        _entries.Insert(index, entry);
        return entry;
    }

    private sealed class Entry(TimerQueue queue, Action action, TimeSpan period) : IDisposable
    {
        public Action Action => action;

        public TimeSpan Period => period;

        public TimeSpan Due { get; set; }

        public long Sequence { get; set; }

        public void Dispose() => queue._entries.Remove(this);
    }
}
