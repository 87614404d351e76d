using Porch.Layout;
using Porch.Rendering;
using Porch.Themes;

namespace Porch.Widgets;

/// <summary>Text. It wraps at the width that it is given, and ends in an ellipsis after <see cref="MaxLines"/>.</summary>
/// <param name="text">What it says.</param>
public class Label(string text = "") : Widget
{
    /// <summary>What it says.</summary>
    public string Text { get; set => Set(ref field, value ?? "", Affects.Layout); } = text ?? "";

    /// <summary>The font.</summary>
    public ThemeFont Font { get; set => Set(ref field, value, Affects.Layout); }

    /// <summary>The colour of the text.</summary>
    public ThemeColor Color { get; set => Set(ref field, value, Affects.Paint); } = ThemeColor.Text;

    /// <summary>Where each line sits across the label.</summary>
    public Alignment TextAlignment { get; set => Set(ref field, value, Affects.Paint); } = Alignment.Start;

    /// <summary>The most lines, or null for any number. At 1 the text never wraps.</summary>
    public int? MaxLines { get; set => Set(ref field, Require(value, value is null or > 0, "1 or more"), Affects.Layout); }

    /// <inheritdoc/>
    public override string ShownText => Text;

    /// <inheritdoc/>
    protected override bool ShrinksAlong(Axis axis) => axis == Axis.Horizontal;

    /// <inheritdoc/>
    protected override Size MeasureContent(Constraints constraints) => LayoutAt(constraints.MaxWidth).Size;

    /// <inheritdoc/>
    protected override void Paint(Painter painter) =>
        painter.DrawText(LayoutAt(ContentArea.Width), ContentArea, Foreground(Color), TextAlignment);

    private TextLayout LayoutAt(int width) => TextEngine.Layout(Text, Font.In(Theme), width, MaxLines ?? int.MaxValue);
}
