namespace Porch.Input.Tests;

public class TimerQueueTests
{
    private readonly List<string> _ran = [];
    private readonly TimerQueue _timers;
    private int _ms;

    public TimerQueueTests() => _timers = new TimerQueue(() => Ms(_ms));

    [Fact]
    public void Timers_run_once_in_order_of_time_and_then_of_setting()
    {
        _timers.After(Ms(20), () => _ran.Add("late"));
        _timers.After(Ms(10), () => _ran.Add("first"));
        _timers.After(Ms(10), () => _ran.Add("second"));
        RunAt(9);
        Assert.Empty(_ran);
        Assert.Equal(Ms(10), _timers.NextDue);
        RunAt(30);
        Assert.Equal(["first", "second", "late"], _ran);
        Assert.Equal(TimeSpan.MaxValue, _timers.NextDue);
    }

    [Fact]
    public void A_late_tick_does_not_drift_and_missed_ticks_are_skipped()
    {
        _timers.Every(Ms(100), () => _ran.Add("tick"));
        RunAt(130);
        Assert.Equal(Ms(200), _timers.NextDue);
        RunAt(700);
        Assert.Equal(Ms(800), _timers.NextDue);
        Assert.Equal(2, _ran.Count);
    }

    [Fact]
    public void A_callback_can_stop_itself_and_another_that_is_due()
    {
        IDisposable self = null, other = null;
        self = _timers.Every(Ms(10), () =>
        {
            self.Dispose();
            other.Dispose();
        });
        other = _timers.After(Ms(10), () => _ran.Add("other"));
        RunAt(10);
        Assert.Empty(_ran);
        Assert.Equal(TimeSpan.MaxValue, _timers.NextDue);
    }

    [Fact]
    public void A_timer_that_sets_itself_again_at_once_waits_for_the_next_round()
    {
        void Again()
        {
            _ran.Add("again");
            _timers.After(TimeSpan.Zero, Again);
        }

        Again();
        RunAt(0);
        Assert.Equal(2, _ran.Count);
    }

    [Fact]
    public void A_callback_that_throws_loses_neither_its_next_tick_nor_other_timers()
    {
        _timers.Every(Ms(10), () => throw new InvalidOperationException());
        _timers.After(Ms(10), () => _ran.Add("other"));
        Assert.Throws<InvalidOperationException>(() => RunAt(10));
        RunAt(10);
        Assert.Equal(["other"], _ran);
        Assert.Equal(Ms(20), _timers.NextDue);
    }

    [Fact]
    public void Impossible_times_are_refused_and_an_endless_one_never_comes()
    {
        Assert.Throws<ArgumentOutOfRangeException>(() => _timers.Every(TimeSpan.Zero, () => { }));
        Assert.Throws<ArgumentOutOfRangeException>(() => _timers.After(Ms(-1), () => { }));
        _ms = 5;
        _timers.After(TimeSpan.MaxValue, () => { });
        Assert.Equal(TimeSpan.MaxValue, _timers.NextDue);
    }

    [Fact]
    public void Ticks_allocate_nothing()
    {
        int ticks = 0;
        _timers.Every(Ms(1), () => ticks++);
        RunAt(1);
        long before = GC.GetAllocatedBytesForCurrentThread();
        for (int ms = 2; ms <= 100; ms++)
        {
            RunAt(ms);
        }

        Assert.Equal(before, GC.GetAllocatedBytesForCurrentThread());
        Assert.Equal(100, ticks);
    }

    private static TimeSpan Ms(int ms) => TimeSpan.FromMilliseconds(ms);

    private void RunAt(int ms)
    {
        _ms = ms;
        _timers.RunDue();
    }
}
