namespace Porch.Hosting;

/// <summary>A board's totals since power-on. Rates come from the difference of two readings.</summary>
internal readonly record struct BoardCounters(
    TimeSpan Elapsed, long Updates, TimeSpan BusTime, long Refreshes, long TornRefreshes, long OversizedUpdates, long Violations)
{
    public long LateUpdates { get; init; }
}
