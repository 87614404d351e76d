namespace Porch.Widgets;

/// <summary>How a <see cref="ChartSeries"/> is drawn.</summary>
public enum SeriesKind
{
    /// <summary>A line through the samples.</summary>
    Line,

    /// <summary>A bar from zero to each sample.</summary>
    Bar,

    /// <summary>A dot at each sample.</summary>
    Scatter,
}
