using SkiaSharp;
using Topten.RichTextKit;

namespace Porch.Startup;

internal sealed class OneFont(SKTypeface typeface) : FontMapper
{
    public override SKTypeface TypefaceFromStyle(IStyle style, bool ignoreFontVariants) => typeface;
}
