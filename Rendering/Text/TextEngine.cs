using Microsoft.Extensions.Logging;
using Porch.Layout;

namespace Porch.Rendering;

/// <summary>Lays out and measures text for one app, and remembers the results. Use it on the UI thread.</summary>
public sealed class TextEngine
{
    private const int CachedCharacters = 16_000;
    private const int CharactersPerEntry = 16;
    private const int CachedNumberFonts = 32;

    private readonly BoundedCache<(string Text, TextStyle Style, int MaxWidth, int MaxLines), TextLayout> _layouts = new(CachedCharacters);
    private readonly BoundedCache<TextStyle, NumberFont> _numberFonts = new(CachedNumberFonts);
    private readonly GlyphCache _glyphs = new();
    private readonly TextShaper _shaper;

    internal TextEngine(ILogger log) => _shaper = new TextShaper(_glyphs, new MissingGlyphs(log));

    /// <summary>Shapes <paramref name="text"/> and breaks it into lines.</summary>
    /// <param name="text">The text; it may hold line breaks.</param>
    /// <param name="style">Its font.</param>
    /// <param name="maxWidth">The width at which lines wrap.</param>
    /// <param name="maxLines">The most lines; if there are more, the last ends in an ellipsis.</param>
    public TextLayout Layout(string text, TextStyle style, int maxWidth = Constraints.Unbounded, int maxLines = int.MaxValue)
    {
        ArgumentNullException.ThrowIfNull(text);
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(maxLines);

        // Most text fits, and then one layout serves at every width.
        var natural = Cached(text, style, Constraints.Unbounded, int.MaxValue);
        return natural.Size.Width <= maxWidth && natural.Lines.Length <= maxLines
            ? natural
            : Cached(text, style, Math.Max(0, maxWidth), maxLines);
    }

    /// <summary>The space that <see cref="Painter.DrawNumber"/> takes for <paramref name="text"/>.</summary>
    public Size MeasureNumber(ReadOnlySpan<char> text, TextStyle style)
    {
        var font = NumberFont(style);
        return new Size(font.Width(text), font.Height);
    }

    internal NumberFont NumberFont(TextStyle style) =>
        _numberFonts.TryGet(style, out var font) ? font : _numberFonts.Add(style, new NumberFont(style, this, _glyphs), 1);

    private TextLayout Cached(string text, TextStyle style, int maxWidth, int maxLines)
    {
        var key = (text, style, maxWidth, maxLines);
        return _layouts.TryGet(key, out var layout)
            ? layout
            : _layouts.Add(key, _shaper.Shape(text, style, maxWidth, maxLines), text.Length + CharactersPerEntry);
    }
}
