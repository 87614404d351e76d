namespace Porch.Widgets;

/// <summary>The least and greatest finite samples of a group, and their places in it. NaN if it has none.</summary>
internal readonly record struct Extremes(double Min, double Max, int MinAt, int MaxAt)
{
    public Extremes(double only, int at)
        : this(only, only, at, at)
    {
    }

    public (double Early, double Late) InOrder => MinAt <= MaxAt ? (Min, Max) : (Max, Min);

    public Extremes With(double sample, int at) =>
        double.IsNaN(Min) ? new Extremes(sample, at)
        : sample > Max ? this with { Max = sample, MaxAt = at }
        : sample < Min ? this with { Min = sample, MinAt = at }
        : this;
}
