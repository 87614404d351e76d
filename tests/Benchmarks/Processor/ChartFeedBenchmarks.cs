namespace Porch.Benchmarks;

/// <summary>One frame of a chart that is fed 100,000 samples a second, by how many samples it spans.</summary>
[MemoryDiagnoser]
public class ChartFeedBenchmarks
{
    private const int SamplesPerFrame = 100_000 / 60;

    private readonly double[] _samples = new double[SamplesPerFrame];
    private DiscardingRig _rig;
    private ChartSeries _series;
    private long _fed;

    [Params(10_000, 100_000, 10_000_000)]
    public int Capacity { get; set; }

    [GlobalSetup]
    public void Open()
    {
        var chart = new Chart { Width = 220, Height = 160 };
        _series = chart.AddSeries(Capacity);
        _rig = new DiscardingRig(chart);
        while (_fed < Capacity)
        {
            Feed();
        }
    }

    [GlobalCleanup]
    public void Close() => _rig.VerifyItWorked();

    [Benchmark]
    public void FeedAndPaint()
    {
        Feed();
        _rig.Update();
    }

    /// <summary>Three periods of a triangle wave span the chart, whatever its capacity.</summary>
    private void Feed()
    {
        foreach (ref double sample in _samples.AsSpan())
        {
            double phase = _fed++ * 3.0 / Capacity;
            sample = 10 + (160 * Math.Abs(phase - Math.Round(phase)));
        }

        _series.AddRange(_samples);
    }
}
