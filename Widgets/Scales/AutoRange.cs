namespace Porch.Widgets;

/// <summary>
/// A scale with round ends that follows data. It widens as soon as the data leaves it, but narrows only when half of it
/// would do, so noise does not move it. Following the same data twice changes nothing.
/// </summary>
internal struct AutoRange
{
    private const int Intervals = 5;
    private const double Largest = 1e300;

    /// <summary>Data that varies by less than this share of its size is as good as constant.</summary>
    private const double Resolution = 1e-12;

    private Interval? _scale;

    /// <param name="data">The extent of the data.</param>
    /// <param name="headroom">The least space to leave at each end, as a share of the extent.</param>
    /// <returns>Null until there has been data.</returns>
    public Interval? Follow(Interval data, double headroom)
    {
        if (!data.IsEmpty)
        {
            var fitted = Fit(Math.Clamp(data.Start, -Largest, Largest), Math.Clamp(data.End, -Largest, Largest), headroom);
            if (_scale is not { } scale || data.Start < scale.Start || data.End > scale.End || fitted.Span < scale.Span / 2)
            {
                _scale = fitted;
            }
        }

        return _scale;
    }

    private static Interval Fit(double low, double high, double headroom)
    {
        double size = Math.Max(Math.Abs(low), Math.Abs(high));
        if (size < 1 / Largest)
        {
            return new Interval(0, 1);
        }

        // Headroom does not cross zero: counts and magnitudes get no negative scale.
        double margin = high - low > size * Resolution ? (high - low) * headroom : size / 10;
        (low, high) =
            (low >= 0 ? Math.Max(0, low - margin) : low - margin, high <= 0 ? Math.Min(0, high + margin) : high + margin);
        double step = Ticks.RoundStep((high - low) / Intervals);
        return new Interval(Math.Floor(low / step) * step, Math.Ceiling(high / step) * step);
    }
}
