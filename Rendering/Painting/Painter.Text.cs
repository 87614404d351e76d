using Porch.Layout;

namespace Porch.Rendering;

public sealed partial class Painter
{
    /// <summary>Whether the widget is read from the right, which swaps the start and the end of text.</summary>
    internal bool IsRightToLeft { get; set; }

    /// <summary>
    /// Draws one line of text in <paramref name="area"/>, centred vertically, with an ellipsis if it is too long.
    /// </summary>
    /// <remarks>In a right-to-left widget, text starts at the right of the area.</remarks>
    public void DrawText(string text, TextStyle style, Rect area, Color color, Alignment alignment = Alignment.Start) =>
        DrawText(_resources.Text.Layout(text, style, area.Width, maxLines: 1, IsRightToLeft), area, color, alignment);

    /// <summary>Draws laid-out text in <paramref name="area"/>, centred vertically, aligning each line.</summary>
    /// <remarks>In a right-to-left widget, text starts at the right of the area.</remarks>
    public void DrawText(TextLayout layout, Rect area, Color color, Alignment alignment = Alignment.Start)
    {
        ArgumentNullException.ThrowIfNull(layout);
        DrawText(layout, area, [color], alignment, IsRightToLeft);
    }

    /// <summary>
    /// Draws a changing number without allocating. Every digit has the same width, so only the digits that change
    /// are repainted. Characters are placed one by one, left to right: use
    /// <see cref="DrawText(string, TextStyle, Rect, Color, Alignment)"/> for words.
    /// </summary>
    public void DrawNumber(
        ReadOnlySpan<char> text, TextStyle style, Rect area, Color color, Alignment alignment = Alignment.Start)
    {
        var font = _resources.Text.NumberFont(style);
        int top = area.Y + ((area.Height - font.Height) >> 1);
        var pen = new Point(LineStart(area, font.Width(text), alignment, IsRightToLeft), top);
        foreach (var character in text.EnumerateRunes())
        {
            var cell = font.Cell(character);
            DrawGlyphs(cell.Glyphs, pen, color);
            pen = pen with { X = pen.X + cell.Width };
        }
    }

    internal static int LineStart(Rect area, int width, Alignment alignment, bool fromRight) =>
        fromRight && alignment is (Alignment.Start or Alignment.End)
            ? area.Right - width - alignment.Offset(area.Width - width)
            : area.X + alignment.Offset(area.Width - width);

    /// <summary>Draws a layout with one colour for each of its parts.</summary>
    internal void DrawText(TextLayout layout, Rect area, ReadOnlySpan<Color> colors, Alignment alignment, bool fromRight)
    {
        int top = area.Y + Math.Max(0, (area.Height - layout.Size.Height) / 2);
        foreach (ref readonly var line in layout.Lines.AsSpan())
        {
            if (top + line.Top < Clip.Bottom && top + line.Bottom > Clip.Y)
            {
                DrawTextLine(line, new Point(LineStart(area, line.Width, alignment, fromRight), top), colors);
            }
        }
    }

    private void DrawTextLine(in TextLine line, Point start, ReadOnlySpan<Color> colors)
    {
        if (line.Pieces is null)
        {
            DrawGlyphs(line.Glyphs, start, colors[0]);
            return;
        }

        int first = 0;
        foreach (var piece in line.Pieces)
        {
            Fill(piece.Underline.Offset(start), colors[piece.Part]);
            DrawGlyphs(line.Glyphs.AsSpan(first..piece.GlyphEnd), start, colors[piece.Part]);
            first = piece.GlyphEnd;
        }
    }

    private void DrawGlyphs(ReadOnlySpan<PlacedMask> glyphs, Point start, Color color)
    {
        foreach (ref readonly var glyph in glyphs)
        {
            var origin = start + glyph.Offset;
            Record(DrawKind.Mask, new Rect(origin, glyph.Mask.Size), color, glyph.Mask, origin);
        }
    }
}
