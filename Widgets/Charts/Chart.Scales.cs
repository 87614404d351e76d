using System.Runtime.CompilerServices;

namespace Porch.Widgets;

// Which values the chart spans.
public sealed partial class Chart
{
    private const double Headroom = 0.05;

    private AutoRange _autoX;
    private AutoRange _autoY;

    /// <summary>The value at the bottom, unless it <see cref="AutoScales"/>.</summary>
    public double Minimum { get; set => Set(ref field, RequireFinite(value)!.Value, Affects.Paint); }

    /// <summary>The value at the top, unless it <see cref="AutoScales"/>; 100 by default.</summary>
    public double Maximum { get; set => Set(ref field, RequireFinite(value)!.Value, Affects.Paint); } = 100;

    /// <summary>
    /// Whether the vertical scale follows the data. It widens at once, and narrows only when half of it would do.
    /// </summary>
    public bool AutoScales { get; set => Set(ref field, value, Affects.Paint); }

    /// <summary>The X at the left. If null, it follows the points, or counts evenly spaced samples.</summary>
    public double? XMinimum { get; set => Set(ref field, RequireFinite(value), Affects.Paint); }

    /// <summary>The X at the right. If null, it follows the points, or counts evenly spaced samples.</summary>
    public double? XMaximum { get; set => Set(ref field, RequireFinite(value), Affects.Paint); }

    private double? RequireFinite(double? value, [CallerMemberName] string property = "") =>
        Require(value, double.IsFinite(value ?? 0), "finite", property);

    private (Interval X, Interval Y) FindScales()
    {
        Interval across = Interval.Empty, up = Interval.Empty;
        int longest = 1;
        foreach (var series in _series)
        {
            lock (series.Samples.Gate)
            {
                // By the widget's width and not the plot's, which changes with the labels.
                var samples = series.Samples;
                samples.FitTo(ContentArea.Width);
                longest = Math.Max(longest, samples.Capacity - 1);
                if (series.IsVisible && samples.HasX && (XMinimum is null || XMaximum is null))
                {
                    across = across.Including(samples.ExtentOf(samples.X));
                }

                if (series.IsVisible && AutoScales && samples.ExtentOf(samples.Y) is { IsEmpty: false } extent)
                {
                    up = up.Including(series.Kind == SeriesKind.Bar ? extent.Including(0) : extent);
                }
            }
        }

        var counted = Mode == ChartMode.Strip ? new Interval(-longest, 0) : new Interval(0, longest);
        var x = _autoX.Follow(across, headroom: 0) ?? counted;
        var y = (AutoScales ? _autoY.Follow(up, Headroom) : null) ?? new Interval(Minimum, Maximum);
        return (new Interval(XMinimum ?? x.Start, XMaximum ?? x.End), y);
    }
}
