using SkiaSharp;
using SkiaSharp.HarfBuzz;

namespace Porch.Rendering;

/// <summary>One font file.</summary>
internal sealed class FontFace
{
    public FontFace(byte[] file, string source)
    {
        using var data = SKData.CreateCopy(file);
        Typeface = SKTypeface.FromData(data) ?? throw new InvalidDataException($"{source} is not a TrueType or OpenType font.");
    }

    public SKTypeface Typeface { get; }

    public static FontFace Read(Stream stream, string source)
    {
        using var copy = new MemoryStream();
        stream.CopyTo(copy);
        return new FontFace(copy.ToArray(), source);
    }

    public bool Has(int codePoint)
    {
        using var font = new SKFont(Typeface);
        return font.GetGlyph(codePoint) != 0;
    }

    /// <summary>The glyphs of 0 to 9 with their advances in ems, in the tabular design if the font has one.</summary>
    public (ushort Glyph, float Advance)[] TabularDigits()
    {
        using var blob = Typeface.OpenStream(out int index).ToHarfBuzzBlob();
        using var face = new HarfBuzzSharp.Face(blob, index);
        using var font = new HarfBuzzSharp.Font(face);
        using var buffer = new HarfBuzzSharp.Buffer();
        buffer.AddUtf16("0123456789");
        buffer.GuessSegmentProperties();
        font.Shape(buffer, HarfBuzzSharp.Feature.Parse("tnum"), HarfBuzzSharp.Feature.Parse("-kern"));
        float unitsPerEm = face.UnitsPerEm;
        var shaped = buffer.GlyphInfos.Zip(buffer.GlyphPositions);
        return [.. shaped.Select(glyph => ((ushort)glyph.First.Codepoint, glyph.Second.XAdvance / unitsPerEm))];
    }
}
