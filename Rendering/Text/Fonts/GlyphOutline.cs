using SkiaSharp;

namespace Porch.Rendering;

/// <summary>
/// Scales a glyph's outline so that the tops of small letters and of capitals fall on pixel edges.
/// On a coarse panel that is the difference between crisp and smudged.
/// </summary>
internal static class GlyphOutline
{
    /// <summary>Outlines are read at this size, at which no font engine rounds them visibly.</summary>
    private const float ReadSize = 1024;

    public static SKPath Fitted(SKTypeface typeface, float size, ushort glyph, float shiftX)
    {
        using var font = new SKFont(typeface, ReadSize) { Hinting = SKFontHinting.None };
        using var source = font.GetGlyphPath(glyph) ?? new SKPath();
        float scale = size / ReadSize, xHeight = font.Metrics.XHeight * scale, capHeight = font.Metrics.CapHeight * scale;

        using var builder = new SKPathBuilder { FillType = source.FillType };
        using var segments = source.CreateRawIterator();
        Span<SKPoint> points = stackalloc SKPoint[4];
        for (var verb = segments.Next(points); verb != SKPathVerb.Done; verb = segments.Next(points))
        {
            foreach (ref var point in points)
            {
                point = new SKPoint((point.X * scale) + shiftX, -FitHeight(-point.Y * scale, xHeight, capHeight));
            }

            Append(builder, verb, points);
        }

        return builder.Detach();
    }

    private static float FitHeight(float height, float xHeight, float capHeight)
    {
        if (height <= 0 || xHeight < 1 || capHeight < xHeight + 1)
        {
            return height;
        }

        float x = MathF.Round(xHeight), cap = MathF.Round(capHeight);
        return height <= xHeight ? height * x / xHeight
            : height <= capHeight ? x + ((height - xHeight) * (cap - x) / (capHeight - xHeight))
            : height + cap - capHeight;
    }

    private static void Append(SKPathBuilder builder, SKPathVerb verb, ReadOnlySpan<SKPoint> points)
    {
        switch (verb)
        {
            case SKPathVerb.Move:
                builder.MoveTo(points[0]);
                break;
            case SKPathVerb.Line:
                builder.LineTo(points[1]);
                break;
            case SKPathVerb.Quad:
                builder.QuadTo(points[1], points[2]);
                break;
            case SKPathVerb.Cubic:
                builder.CubicTo(points[1], points[2], points[3]);
                break;
            default:
                builder.Close();
                break;
        }
    }
}
