using System.Numerics;
using Porch.Layout;
using Porch.Rendering;
using Porch.Themes;

namespace Porch.Widgets;

/// <summary>A strip chart: each series enters at the right and slides left. It paints in a time bounded by its width.</summary>
public class Chart : Widget
{
    private const int MostSamples = 1 << 24;
    private const int MostGridLines = 100;
    private const float LineThickness = 2;

    private readonly List<ChartSeries> _series = [];
    private Vector2[] _points = [];

    /// <summary>The value at the bottom.</summary>
    public double Minimum { get; set => Set(ref field, Require(value, double.IsFinite(value), "finite"), Affects.Paint); }

    /// <summary>The value at the top; 100 by default.</summary>
    public double Maximum { get; set => Set(ref field, Require(value, double.IsFinite(value), "finite"), Affects.Paint); } = 100;

    /// <summary>How many grid lines run across.</summary>
    public int HorizontalGridLines { get; set => Set(ref field, RequireGridLines(value), Affects.Paint); } = 3;

    /// <summary>How many grid lines run down.</summary>
    public int VerticalGridLines { get; set => Set(ref field, RequireGridLines(value), Affects.Paint); } = 5;

    /// <summary>The series, in the order in which they are drawn.</summary>
    public IReadOnlyList<ChartSeries> Series => _series;

    /// <summary>Adds a series of which <paramref name="capacity"/> samples span the chart.</summary>
    public ChartSeries AddSeries(int capacity, ThemeColor? color = null)
    {
        Require(capacity, capacity is >= 2 and <= MostSamples, "from 2 to 16,777,216", nameof(capacity));
        var series = new ChartSeries(this, capacity, color ?? ThemeColor.Accent);
        _series.Add(series);
        return series;
    }

    /// <inheritdoc/>
    protected override bool ShrinksAlong(Axis axis) => true;

    /// <inheritdoc/>
    protected override Size MeasureContent(Constraints constraints) => new(200, 120);

    /// <inheritdoc/>
    protected override void Paint(Painter painter)
    {
        var plot = ContentArea;
        painter.Fill(plot, CornerRadius ?? Theme.Radius, Theme.Colors.Surface);
        for (int i = 1; i <= HorizontalGridLines; i++)
        {
            painter.Fill(plot with { Y = plot.Y + (plot.Height * i / (HorizontalGridLines + 1)), Height = 1 }, Theme.Colors.Control);
        }

        for (int i = 1; i <= VerticalGridLines; i++)
        {
            painter.Fill(plot with { X = plot.X + (plot.Width * i / (VerticalGridLines + 1)), Width = 1 }, Theme.Colors.Control);
        }

        painter.Clip = plot;
        foreach (var series in _series)
        {
            painter.DrawPolyline(Trace(series.Samples, plot), LineThickness, Foreground(series.Color));
        }
    }

    private int RequireGridLines(int count) => Require(count, count is >= 0 and <= MostGridLines, "from 0 to 100", "A count of grid lines");

    private ReadOnlySpan<Vector2> Trace(SampleWindow samples, Rect plot)
    {
        samples.FitTo(plot.Width);
        int size = samples.GroupSize, count = 0;
        long first = (samples.Total - samples.Count) / size, last = samples.Count == 0 ? -1 : (samples.Total - 1) / size;
        if (_points.Length < 2 * (plot.Width + 2))
        {
            _points = new Vector2[2 * (plot.Width + 2)];
        }

        float right = plot.Right - (LineThickness / 2), bottom = plot.Bottom - (LineThickness / 2);
        float perGroup = (plot.Width - LineThickness) * size / (samples.Capacity - 1);
        double perUnit = (plot.Height - LineThickness) / (Maximum - Minimum);
        for (long group = first; group <= last; group++)
        {
            float x = right - ((last - group) * perGroup);
            var (early, late) = size == 1 ? (samples[group], samples[group]) : samples.Extremes(group);
            _points[count++] = new Vector2(x, bottom - (float)((early - Minimum) * perUnit));
            if (size > 1)
            {
                _points[count++] = new Vector2(x, bottom - (float)((late - Minimum) * perUnit));
            }
        }

        return _points.AsSpan(0, count);
    }
}
