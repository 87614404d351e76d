using Porch.Layout;
using Porch.Rendering;
using Porch.Themes;

namespace Porch.Widgets;

/// <summary>What a check box and a radio option share: a mark, and after it text that wraps.</summary>
internal readonly record struct MarkedText(string Text, TextEngine Engine, Theme Theme, bool IsRightToLeft)
{
    private const int MarkSide = 24;
    private const int MarkBorder = 2;

    /// <summary>Keeps the mark and the text clear of the focus ring.</summary>
    private const int Rim = 4;

    private int Indent => Rim + MarkSide + Theme.Spacing;

    public Size Measure(Constraints constraints)
    {
        var text = Text.Length == 0 ? default : LayoutIn(constraints.MaxWidth).Size;
        return new Size(
            Math.Max(Theme.TouchTarget, Text.Length == 0 ? 0 : Indent + text.Width + Rim),
            Math.Max(Theme.TouchTarget, text.Height + (2 * Rim)));
    }

    /// <summary>Draws the text, and returns the place for the mark.</summary>
    public Rect PaintText(Painter painter, Rect area, Color color)
    {
        var text = LayoutIn(area.Width);
        var inside = area.Deflate(IsRightToLeft ? new Insets(Rim, 0, Indent, 0) : new Insets(Indent, 0, Rim, 0));
        painter.DrawText(text, inside, color);
        int left = IsRightToLeft ? area.Right - Rim - MarkSide : area.X + Rim;
        return area.Centered(new Size(MarkSide, MarkSide)) with { X = left };
    }

    /// <summary>Draws the body of the mark. One that is not lit needs an edge to be seen in any theme.</summary>
    public void PaintMark(Painter painter, Rect mark, int radius, Look look, bool isOn, bool isEnabled)
    {
        var edge = !isEnabled ? Theme.Colors.Disabled : isOn ? Color.Transparent : Theme.Colors.Muted;
        painter.Fill(mark, radius, look.Fill);
        painter.Outline(mark, radius, MarkBorder, look.Border.A > 0 ? look.Border : edge);
    }

    private TextLayout LayoutIn(int width)
    {
        int room = width == Constraints.Unbounded ? width : Math.Max(0, width - Indent - Rim);
        return Engine.Layout(Text, ThemeFont.Body.In(Theme), room, isRightToLeft: IsRightToLeft);
    }
}
