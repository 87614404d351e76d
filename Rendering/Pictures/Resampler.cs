using Porch.Layout;
using SkiaSharp;

namespace Porch.Rendering;

/// <summary>
/// Brings a picture to the size at which it shows. A filter reads only a few pixels, so a large picture is first halved
/// until none would be skipped; fine detail then averages out instead of turning into moiré.
/// </summary>
internal static class Resampler
{
    /// <param name="stored">The pixels as the file has them, perhaps already reduced.</param>
    /// <param name="origin">How they are turned.</param>
    /// <param name="upright">The picture's full size once it is upright, to which the framing refers.</param>
    /// <param name="framing">What to show.</param>
    public static PixelTexture Render(SKBitmap stored, SKEncodedOrigin origin, Size upright, Framing framing)
    {
        var scale = framing.Scale;
        var wanted = new SKSize(upright.Width * scale.X, upright.Height * scale.Y);
        using var reduced = Reduce(stored, IsSideways(origin) ? new SKSize(wanted.Height, wanted.Width) : wanted);
        var source = reduced ?? stored;
        return PixelTexture.Draw(framing.Size, canvas =>
        {
            canvas.Translate(-framing.Part.Left * scale.X, -framing.Part.Top * scale.Y);
            canvas.Concat(ToUpright(origin, wanted, source.Width, source.Height));
            var sampling = scale == new SKPoint(1, 1) ? SKSamplingOptions.Default : new(SKCubicResampler.CatmullRom);
            using var pixels = source.PeekPixels();
            using var image = SKImage.FromPixels(pixels);
            canvas.DrawImage(image, 0, 0, sampling);
        });
    }

    public static bool IsSideways(SKEncodedOrigin origin) => origin >= SKEncodedOrigin.LeftTop;

    /// <summary>Null if the picture is no larger than is wanted.</summary>
    private static SKBitmap? Reduce(SKBitmap stored, SKSize wanted)
    {
        SKBitmap? reduced = null;
        for (var source = stored; ; source = reduced)
        {
            int width = NextLength(source.Width, wanted.Width), height = NextLength(source.Height, wanted.Height);
            if (width == source.Width && height == source.Height)
            {
                return reduced;
            }

            var next = new SKBitmap(PixelTexture.InfoOf(width, height));
            source.ScalePixels(next, new SKSamplingOptions(SKFilterMode.Linear));
            reduced?.Dispose();
            reduced = next;
        }
    }

    private static int NextLength(int length, float wanted) => length >= 2 * wanted ? (length + 1) / 2 : length;

    /// <summary>Maps stored pixels onto an upright rectangle, for each of the eight EXIF orientations.</summary>
    private static SKMatrix ToUpright(SKEncodedOrigin origin, SKSize upright, int width, int height)
    {
        bool flipsAcross = origin is SKEncodedOrigin.TopRight or SKEncodedOrigin.BottomRight
            or SKEncodedOrigin.RightTop or SKEncodedOrigin.RightBottom;
        bool flipsDown = origin is SKEncodedOrigin.BottomRight or SKEncodedOrigin.BottomLeft
            or SKEncodedOrigin.RightBottom or SKEncodedOrigin.LeftBottom;
        var (left, across) = flipsAcross ? (upright.Width, -upright.Width) : (0, upright.Width);
        var (top, down) = flipsDown ? (upright.Height, -upright.Height) : (0, upright.Height);
        return IsSideways(origin)
            ? new SKMatrix(0, across / height, left, down / width, 0, top, 0, 0, 1)
            : new SKMatrix(across / width, 0, left, 0, down / height, top, 0, 0, 1);
    }
}
