namespace Porch.Input;

/// <summary>
/// A touch chip or device. The thread that owns the bus calls everything here, between display transfers, so a source
/// has no thread of its own, never sleeps and takes no bus lock.
/// </summary>
internal interface ITouchSource : IDisposable
{
    /// <summary>Raised on any thread when <see cref="NextPoll"/> has come forward. It must not throw or block.</summary>
    event Action? Woken;

    /// <summary>Whether readings are steady pixels of the native glass, not noisy counts that need filtering.</summary>
    bool ReportsPixels { get; }

    /// <summary>When to poll; <see cref="TimeSpan.MaxValue"/> while waiting for <see cref="Woken"/>.</summary>
    TimeSpan NextPoll { get; }

    /// <summary>How long a poll may hold the bus.</summary>
    TimeSpan PollCost { get; }

    void Start();

    /// <summary>Reads the present contact. It may be called early or late.</summary>
    TouchReading Poll(TimeSpan now);
}
