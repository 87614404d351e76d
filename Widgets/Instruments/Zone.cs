using Porch.Themes;

namespace Porch.Widgets;

/// <summary>A stretch of an instrument's scale that has its own colour.</summary>
/// <param name="From">The value at one end, which may be infinite.</param>
/// <param name="To">The value at the other.</param>
/// <param name="Color">The colour.</param>
public readonly record struct Zone(double From, double To, ThemeColor Color)
{
    /// <summary>The colour of the last of <paramref name="zones"/> that holds <paramref name="value"/>, ends included.</summary>
    internal static ThemeColor? ColorAt(IReadOnlyList<Zone> zones, double value)
    {
        for (int i = zones.Count - 1; i >= 0; i--)
        {
            if (value >= Math.Min(zones[i].From, zones[i].To) && value <= Math.Max(zones[i].From, zones[i].To))
            {
                return zones[i].Color;
            }
        }

        return null;
    }
}
