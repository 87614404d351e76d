using System.Collections.Concurrent;

namespace Porch.Viewer.Tests;

/// <summary>Fires the viewer's once-a-second timers only when the test says so.</summary>
internal sealed class SteppedTime : TimeProvider
{
    private readonly ConcurrentDictionary<ITimer, Action> _timers = new();

    public int Timers => _timers.Count;

    public void Pass(int seconds)
    {
        for (var second = 0; second < seconds; second++)
        {
            _timers.Values.ToList().ForEach(fire => fire());
        }
    }

    public override ITimer CreateTimer(TimerCallback callback, object state, TimeSpan dueTime, TimeSpan period)
    {
        Assert.Equal(TimeSpan.FromSeconds(1), period);
        var timer = new SteppedTimer(this);
        _timers[timer] = () => callback(state);
        return timer;
    }

    private sealed class SteppedTimer(SteppedTime time) : ITimer
    {
        public bool Change(TimeSpan dueTime, TimeSpan period) => throw new NotSupportedException();

        public void Dispose() => time._timers.TryRemove(this, out _);

        public ValueTask DisposeAsync()
        {
            Dispose();
            return default;
        }
    }
}
