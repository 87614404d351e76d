using Porch.Themes;

namespace Porch.Widgets;

/// <summary>One signal in a <see cref="Chart"/>: its latest samples, evenly spaced. Add to it on the UI thread.</summary>
public sealed class ChartSeries
{
    private readonly Chart _chart;

    internal ChartSeries(Chart chart, int capacity, ThemeColor color) =>
        (_chart, Samples, Color) = (chart, new SampleWindow(capacity), color);

    /// <summary>The colour of its line.</summary>
    public ThemeColor Color
    {
        get;
        set
        {
            _chart.Invalidate(Affects.Paint);
            field = value;
        }
    }

    /// <summary>How many samples span the chart.</summary>
    public int Capacity => Samples.Capacity;

    /// <summary>How many samples it holds.</summary>
    public int Count => Samples.Count;

    internal SampleWindow Samples { get; }

    /// <summary>Adds a sample at the right, and drops the oldest if it is full. NaN leaves a gap.</summary>
    public void Add(double sample) => AddRange([sample]);

    /// <summary>Adds samples, oldest first.</summary>
    public void AddRange(ReadOnlySpan<double> samples)
    {
        _chart.Invalidate(Affects.Paint);
        foreach (double sample in samples)
        {
            Samples.Add((float)sample);
        }
    }

    /// <summary>Drops all samples.</summary>
    public void Clear()
    {
        _chart.Invalidate(Affects.Paint);
        Samples.Clear();
    }
}
