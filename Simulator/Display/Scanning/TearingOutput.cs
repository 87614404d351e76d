namespace Porch.Simulator;

/// <summary>The chip's TE output: it goes to the trace always, and to a pin if one is wired.</summary>
internal sealed class TearingOutput(GpioLine? line, WireTrace trace)
{
    private bool _level;

    /// <summary>Whether anything records edges, so that refreshes cannot be skipped over.</summary>
    public bool IsRecorded => trace.Writer is not null || line is { IsWatched: true };

    /// <summary>The wire is broken, and low, before this time.</summary>
    public long CutUntil { get; set; }

    public bool HasCallback(bool rising) => line is not null && line.Watches(rising);

    public void Set(bool level, long time)
    {
        level &= time >= CutUntil;
        if (level != _level)
        {
            _level = level;
            trace.Tearing(time, level);
            line?.Set(level, time);
        }
    }
}
