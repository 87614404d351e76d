using Porch.Layout;
using Porch.Rendering;
using Porch.Themes;

namespace Porch.Widgets;

/// <summary>Drawing of your own, without a class of your own.</summary>
public sealed class Canvas : Widget
{
    private readonly Action<Painter, Theme> _draw;

    /// <summary>Creates a canvas.</summary>
    /// <param name="draw">
    /// Draws all of it, in the theme that is in force. It is called after <see cref="Redraw"/> and whenever the size or
    /// the theme changes. Only what differs from the last drawing is painted again.
    /// </param>
    public Canvas(Action<Painter, Theme> draw)
    {
        ArgumentNullException.ThrowIfNull(draw);
        _draw = draw;
    }

    /// <summary>Has it drawn again before the next frame, because what it shows has changed.</summary>
    public void Redraw() => Invalidate(Affects.Paint);

    /// <inheritdoc/>
    protected override bool ShrinksAlong(Axis axis) => true;

    /// <inheritdoc/>
    protected override Size MeasureContent(Constraints constraints) => new(3 * Theme.TouchTarget, 3 * Theme.TouchTarget);

    /// <inheritdoc/>
    protected override void Paint(Painter painter) => _draw(painter, Theme);
}
