using SkiaSharp;
using Topten.RichTextKit;

namespace Porch.Rendering;

/// <summary>
/// Gives RichTextKit the app's fonts in place of the system's. Its character matcher is static, so this is the one
/// place that sets it, and the fallback chain reaches it through the thread that is laying out.
/// </summary>
internal sealed class FontResolver : FontMapper
{
    [ThreadStatic]
    private static (TextStyle Style, MissingGlyphs Missing)? _current;

    static FontResolver() => FontFallback.CharacterMatcher = new Matcher(FontFallback.CharacterMatcher);

    public static void Layout(TextBlock block, TextStyle style, MissingGlyphs missing)
    {
        _current = (style, missing);
        try
        {
            block.Layout();
        }
        finally
        {
            _current = null;
        }
    }

    public override SKTypeface TypefaceFromStyle(IStyle style, bool ignoreFontVariants) => ((ResolvedStyle)style).Typeface;

    public sealed class ResolvedStyle : Style
    {
        public ResolvedStyle(TextStyle style) => (Typeface, FontSize) = (style.Face.Typeface, style.Size);

        public SKTypeface Typeface { get; }
    }

    /// <summary>Other users of RichTextKit in the process keep the matcher that they had.</summary>
    private sealed class Matcher(ICharacterMatcher others) : ICharacterMatcher
    {
        public SKTypeface? MatchCharacter(string familyName, int weight, int width, SKFontStyleSlant slant, string[] bcp47, int character)
        {
            if (_current is not var (style, missing))
            {
                return others.MatchCharacter(familyName, weight, width, slant, bcp47, character);
            }

            var face = style.Family.FaceWith(character, style.Weight);
            if (face is null)
            {
                missing.Report(character, style.Family);
            }

            return face?.Typeface;
        }
    }
}
