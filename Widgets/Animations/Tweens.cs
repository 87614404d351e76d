using Porch.Rendering;
using Porch.Themes;

namespace Porch.Widgets;

/// <summary>Animations from one value to another. Each ends on exactly the value asked for.</summary>
public static class Tweens
{
    /// <summary>Moves a number. If either end is not finite there is nothing between them, and it jumps.</summary>
    /// <param name="widget">The widget whose stay on the screen the animation lasts for.</param>
    /// <param name="from">The first value.</param>
    /// <param name="to">The last value.</param>
    /// <param name="duration">How long it takes.</param>
    /// <param name="apply">Takes each value.</param>
    /// <param name="easing">How the value follows time; <see cref="Easing.Out"/> if null.</param>
    public static Animation Animate(
        this Widget widget, double from, double to, TimeSpan duration, Action<double> apply, Easing? easing = null)
    {
        ArgumentNullException.ThrowIfNull(widget);
        ArgumentNullException.ThrowIfNull(apply);
        return double.IsFinite(from) && double.IsFinite(to)
            ? widget.Animate(duration, progress => apply(double.Lerp(from, to, progress)), easing)
            : widget.Animate(TimeSpan.Zero, _ => apply(to));
    }

    /// <summary>Blends a colour. It ends on <paramref name="to"/> itself, so a theme's colour still follows the theme.</summary>
    /// <inheritdoc cref="Animate(Widget, double, double, TimeSpan, Action{double}, Easing)"/>
    public static Animation Animate(
        this Widget widget, ThemeColor from, ThemeColor to, TimeSpan duration, Action<ThemeColor> apply, Easing? easing = null)
    {
        ArgumentNullException.ThrowIfNull(widget);
        ArgumentNullException.ThrowIfNull(apply);
        return widget.Animate(
            duration,
            progress => apply(progress == 1 ? to : Blend(from.In(widget.Theme), to.In(widget.Theme), progress)),
            easing);
    }

    // Transparent is black underneath, and fading through that would darken the colour.
    private static Color Blend(Color first, Color last, double progress) =>
        (first.A == 0 ? last with { A = 0 } : first).Mix(last.A == 0 ? first with { A = 0 } : last, progress);
}
