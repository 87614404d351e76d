using Porch.Layout;
using SkiaSharp;

namespace Porch.Rendering;

/// <summary>Stored pixels, row after row.</summary>
internal sealed class PixelTexture(Size size, uint[] pixels) : Texture(size)
{
    private const int LargestSide = 4096;

    private uint[] Pixels => pixels;

    /// <summary>A widget may be far larger than any screen, but its pixels must fit in memory.</summary>
    public static Size Limit(Size size) => new(Math.Min(size.Width, LargestSide), Math.Min(size.Height, LargestSide));

    public static SKImageInfo InfoOf(int width, int height) => new(width, height, SKColorType.Bgra8888, SKAlphaType.Premul);

    /// <summary>Has Skia draw on a clear layer, whole. A <paramref name="retired"/> texture gives up its memory to it.</summary>
    public static unsafe PixelTexture Draw(Size size, Action<SKCanvas> draw, PixelTexture? retired = null)
    {
        uint[] layer = retired?.Size == size ? retired.Pixels : new uint[size.Width * size.Height];
        fixed (uint* address = layer)
        {
            using var bitmap = new SKBitmap();
            bitmap.InstallPixels(InfoOf(size.Width, size.Height), (nint)address);
            using var canvas = new SKCanvas(bitmap);
            canvas.Clear();
            draw(canvas);
        }

        return new PixelTexture(size, layer);
    }

    public override void Read(Point first, Span<uint> row) =>
        pixels.AsSpan((first.Y * Size.Width) + first.X, row.Length).CopyTo(row);
}
