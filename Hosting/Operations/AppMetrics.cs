using System.Diagnostics.Metrics;
using Porch.Rendering;

namespace Porch.Hosting;

/// <summary>One app's instruments. They cost next to nothing while no one listens.</summary>
internal sealed class AppMetrics : IDisposable
{
    public const string MeterName = "Porch";

    private static readonly string[] Outcomes = [.. Enum.GetNames<UpdateOutcome>().Select(name => name.ToLowerInvariant())];

    private readonly Meter _meter;
    private readonly Histogram<double> _frameTime;
    private readonly Counter<double> _busTime;
    private readonly Counter<long> _updates;
    private readonly Counter<long> _recoveries;
    private readonly Counter<long> _faults;

    public AppMetrics(IMeterFactory? factory = null)
    {
        _meter = factory?.Create(MeterName) ?? new Meter(MeterName);
        _frameTime = _meter.CreateHistogram(
            "porch.frame.duration", "s", "Time to lay out and paint a frame.", tags: null, new InstrumentAdvice<double>
            {
                HistogramBucketBoundaries = [0.0001, 0.0003, 0.001, 0.003, 0.01, 0.03, 0.1],
            });
        _busTime =
            _meter.CreateCounter<double>("porch.bus.time", "s", "Time for which updates held the bus. Its rate is the bus load.");
        _updates = _meter.CreateCounter<long>("porch.updates", "{update}", "Updates sent, by outcome.");
        _recoveries =
            _meter.CreateCounter<long>("porch.recoveries", "{recovery}", "Times that hardware was brought back, by cause.");
        _faults = _meter.CreateCounter<long>("porch.faults", "{fault}", "Exceptions from the app's code that the UI survived.");
    }

    public void RecordFrame(long duration) => _frameTime.Record((double)duration / Nanos.Second);

    public void CountUpdate(UpdateOutcome outcome, long busTime)
    {
        _updates.Add(1, new KeyValuePair<string, object?>("outcome", Outcomes[(int)outcome]));
        _busTime.Add((double)busTime / Nanos.Second);
    }

    public void CountRecovery(string cause) => _recoveries.Add(1, new KeyValuePair<string, object?>("cause", cause));

    public void CountFault() => _faults.Add(1);

    /// <summary>A factory's meter ignores this, and lives as long as the factory.</summary>
    public void Dispose() => _meter.Dispose();
}
