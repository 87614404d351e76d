using Porch.Themes;

namespace Porch.Widgets;

/// <summary>One signal in a <see cref="Chart"/>: its latest samples, either evenly spaced or each with an X of its own.</summary>
/// <remarks>Any thread may add and clear samples. They go straight into a ring of fixed size, so nothing queues up.</remarks>
public sealed class ChartSeries
{
    private readonly Chart _chart;

    internal ChartSeries(Chart chart, int capacity, ThemeColor color, string name, SeriesKind kind) =>
        (_chart, Samples, Color, Name, Kind) = (chart, new SampleWindow(capacity), color, name, kind);

    /// <summary>What the legend calls it. A series with no name is left out of the legend.</summary>
    public string Name { get; set => Change(ref field, TextLimit.Require(value, _chart)); }

    /// <summary>The colour of its marks, and of its key in the legend.</summary>
    public ThemeColor Color { get; set => Change(ref field, value); }

    /// <summary>Whether it is drawn as a line, bars or dots.</summary>
    public SeriesKind Kind { get; set => Change(ref field, Enums.Require(value)); }

    /// <summary>Whether it is drawn and counts for the scale. A hidden series still takes samples.</summary>
    public bool IsVisible { get; set => Change(ref field, value); } = true;

    /// <summary>The most samples that it holds. That many evenly spaced ones span the chart.</summary>
    public int Capacity => Samples.Capacity;

    /// <summary>How many samples it holds.</summary>
    public int Count
    {
        get
        {
            lock (Samples.Gate)
            {
                return Samples.Count;
            }
        }
    }

    internal SampleWindow Samples { get; }

    /// <summary>Adds an evenly spaced sample, and drops the oldest if it is full. NaN leaves a gap.</summary>
    public void Add(double sample) => AddRange([sample]);

    /// <summary>Adds a point, and drops the oldest if it is full. NaN leaves a gap.</summary>
    public void Add(double x, double y)
    {
        lock (Samples.Gate)
        {
            Expect(hasX: true);
            Samples.Add(x, y);
        }

        _chart.NoteSamples();
    }

    /// <summary>Adds evenly spaced samples, oldest first.</summary>
    public void AddRange(ReadOnlySpan<double> samples) => Append(samples, replaces: false);

    /// <summary>Replaces all samples in one step, as for a spectrum or a triggered trace. No frame shows half of it.</summary>
    public void Replace(ReadOnlySpan<double> samples) => Append(samples, replaces: true);

    /// <summary>Drops all samples.</summary>
    public void Clear() => Replace([]);

    private void Append(ReadOnlySpan<double> samples, bool replaces)
    {
        lock (Samples.Gate)
        {
            if (replaces)
            {
                Samples.Clear();
            }

            foreach (double sample in samples)
            {
                Expect(hasX: false);
                Samples.Add(sample);
            }
        }

        _chart.NoteSamples();
    }

    private void Expect(bool hasX)
    {
        if (Samples.Count > 0 && Samples.HasX != hasX)
        {
            throw new InvalidOperationException(
                $"A series of {_chart} holds either evenly spaced samples or X and Y points. Clear it before changing over.");
        }
    }

    private void Change<T>(ref T storage, T value)
    {
        _chart.Invalidate(Affects.Paint);
        storage = value;
    }
}
