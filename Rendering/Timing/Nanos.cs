namespace Porch.Rendering;

/// <summary>Units for times and durations held as nanoseconds.</summary>
internal static class Nanos
{
    public const long Microsecond = 1_000;
    public const long Millisecond = 1_000_000;
    public const long Second = 1_000_000_000;

    /// <summary>A time that never comes.</summary>
    public const long Never = long.MaxValue;

    public static long From(TimeSpan span) =>
        span.Ticks >= Never / TimeSpan.NanosecondsPerTick ? Never : span.Ticks * TimeSpan.NanosecondsPerTick;

    public static TimeSpan ToTimeSpan(long nanos) => TimeSpan.FromTicks(nanos / TimeSpan.NanosecondsPerTick);
}
