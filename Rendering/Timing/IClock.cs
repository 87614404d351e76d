namespace Porch.Rendering;

/// <summary>The one source of time: monotonic nanoseconds since the app started.</summary>
internal interface IClock
{
    long Now { get; }

    /// <summary>Blocks until <paramref name="time"/>, as exactly as the clock can. A past time returns at once.</summary>
    void SleepUntil(long time);
}
