using Porch.Rendering;

namespace Porch.Themes;

/// <summary>A <see cref="Gradient"/> for a widget, whose colours can follow the theme.</summary>
/// <param name="From">The colour at the start.</param>
/// <param name="To">The colour at the end.</param>
/// <param name="Angle">Where it runs to, in degrees clockwise from the top: 90 is rightward and 180 downward.</param>
public readonly record struct ThemeGradient(ThemeColor From, ThemeColor To, double Angle = 180)
{
    /// <summary>The gradient that this stands for in <paramref name="theme"/>.</summary>
    public Gradient In(Theme theme) => new(From.In(theme), To.In(theme), Angle);
}
