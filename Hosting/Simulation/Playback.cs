using Porch.Input;

namespace Porch.Hosting;

/// <summary>Works through an action that is written as a sequence of delays, on the UI thread's timers.</summary>
internal sealed class Playback(TimerQueue timers, IEnumerable<TimeSpan> delays)
{
    private readonly IEnumerator<TimeSpan> _delays = delays.GetEnumerator();
    private volatile bool _isDone;

    public bool IsDone => _isDone;

    /// <summary>Call it once, on the UI thread, to begin.</summary>
    public void Next()
    {
        _isDone = !_delays.MoveNext();
        if (!_isDone)
        {
            timers.After(_delays.Current, Next);
        }
    }
}
