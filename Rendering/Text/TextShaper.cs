using Porch.Layout;
using Topten.RichTextKit;

namespace Porch.Rendering;

/// <summary>Has RichTextKit shape, order and break text, and keeps only the placed glyphs.</summary>
internal sealed class TextShaper(GlyphCache glyphs, MissingGlyphs missing)
{
    /// <summary>Widths are sums of floats; a hair over a whole number must not cost a pixel or a line.</summary>
    private const float Hair = 0.01f;

    private readonly TextBlock _block = new() { FontMapper = new FontResolver(), Alignment = TextAlignment.Left };
    private readonly List<PlacedMask> _line = [];

    public TextLayout Shape(string text, TextStyle style, int maxWidth, int maxLines)
    {
        style.Validate();
        _block.Clear();
        _block.MaxWidth = maxWidth == Constraints.Unbounded ? null : maxWidth + Hair;
        _block.MaxLines = maxLines == int.MaxValue ? null : maxLines;

        // Empty text still has the height of a line.
        _block.AddText(text.Length == 0 ? " " : text.ReplaceLineEndings("\n"), new FontResolver.ResolvedStyle(style));
        FontResolver.Layout(_block, style, missing);

        var lines = new TextLine[_block.Lines.Count];
        int width = 0;
        for (int i = 0; i < lines.Length; i++)
        {
            lines[i] = Place(_block.Lines[i]);
            width = Math.Max(width, lines[i].Width);
        }

        int baseline = lines.Length == 0 ? 0 : (int)MathF.Round(_block.Lines[0].BaseLine);
        return new TextLayout(lines, new Size(width, (int)MathF.Round(_block.MeasuredHeight)), baseline);
    }

    private TextLine Place(Topten.RichTextKit.TextLine line)
    {
        float left = float.MaxValue, right = float.MinValue;
        foreach (var run in line.Runs.Where(IsInk))
        {
            (left, right) = (Math.Min(left, run.XCoord), Math.Max(right, run.XCoord + run.Width));
        }

        _line.Clear();
        foreach (var run in line.Runs.Where(IsInk))
        {
            for (int i = 0; i < run.Glyphs.Length; i++)
            {
                var at = run.GlyphPositions[i];
                var glyph = glyphs.Place(run.Typeface, run.Style.FontSize, run.Glyphs[i], at.X - left, (int)MathF.Round(at.Y));
                if (glyph.Mask.Length > 0)
                {
                    _line.Add(glyph);
                }
            }
        }

        int width = right > left ? (int)MathF.Ceiling(right - left - Hair) : 0;
        return new TextLine([.. _line], width, (int)line.YCoord, (int)MathF.Ceiling(line.YCoord + line.Height));
    }

    private static bool IsInk(FontRun run) => run.RunKind != FontRunKind.TrailingWhitespace;
}
