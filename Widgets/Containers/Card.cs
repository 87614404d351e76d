using Porch.Layout;
using Porch.Rendering;
using Porch.Themes;

namespace Porch.Widgets;

/// <summary>A column on a rounded surface, for things that belong together.</summary>
public class Card : Column
{
    /// <summary>Creates an empty card.</summary>
    /// <param name="gap">The space between neighbours.</param>
    public Card(int gap = 0)
        : base(gap, padding: new Insets(10, 8))
    {
    }

    /// <summary>The colour of the card.</summary>
    public ThemeColor Color { get; set => Set(ref field, value, Affects.Paint); } = ThemeColor.Surface;

    /// <inheritdoc/>
    protected override bool IsHitTransparent => false;

    /// <inheritdoc/>
    protected override void Paint(Painter painter) => painter.Fill(painter.Bounds, CornerRadius ?? Theme.Radius, Color.In(Theme));
}
