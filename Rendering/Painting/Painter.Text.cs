using Porch.Layout;

namespace Porch.Rendering;

public sealed partial class Painter
{
    /// <summary>Draws one line of text in <paramref name="area"/>, centred vertically, with an ellipsis if it is too long.</summary>
    public void DrawText(string text, TextStyle style, Rect area, Color color, Alignment alignment = Alignment.Start) =>
        DrawText(_resources.Text.Layout(text, style, area.Width, maxLines: 1), area, color, alignment);

    /// <summary>Draws laid-out text in <paramref name="area"/>, centred vertically, aligning each line.</summary>
    public void DrawText(TextLayout layout, Rect area, Color color, Alignment alignment = Alignment.Start)
    {
        ArgumentNullException.ThrowIfNull(layout);
        int top = area.Y + Math.Max(0, (area.Height - layout.Size.Height) / 2);
        foreach (var line in layout.Lines)
        {
            if (top + line.Top < Clip.Bottom && top + line.Bottom > Clip.Y)
            {
                var start = new Point(LineStart(area, line.Width, alignment), top);
                foreach (ref readonly var glyph in line.Glyphs.AsSpan())
                {
                    DrawGlyph(glyph, start, color);
                }
            }
        }
    }

    /// <summary>
    /// Draws a changing number without allocating. Every digit has the same width, so only the digits that change
    /// are repainted. Characters are placed one by one, left to right: use <see cref="DrawText(string, TextStyle, Rect, Color, Alignment)"/> for words.
    /// </summary>
    public void DrawNumber(ReadOnlySpan<char> text, TextStyle style, Rect area, Color color, Alignment alignment = Alignment.Start)
    {
        var font = _resources.Text.NumberFont(style);
        var pen = new Point(LineStart(area, font.Width(text), alignment), area.Y + ((area.Height - font.Height) >> 1));
        foreach (var character in text.EnumerateRunes())
        {
            var cell = font.Cell(character);
            foreach (ref readonly var glyph in cell.Glyphs.AsSpan())
            {
                DrawGlyph(glyph, pen, color);
            }

            pen = pen with { X = pen.X + cell.Width };
        }
    }

    private static int LineStart(Rect area, int width, Alignment alignment) => area.X + alignment.Offset(area.Width - width);

    private void DrawGlyph(in PlacedMask glyph, Point start, Color color)
    {
        var origin = start + glyph.Offset;
        Record(DrawKind.Mask, new Rect(origin, glyph.Mask.Size), color, glyph.Mask, origin);
    }
}
