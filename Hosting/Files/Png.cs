using System.Runtime.InteropServices;
using Porch.Layout;
using SkiaSharp;

namespace Porch.Hosting;

internal static class Png
{
    /// <summary>Encodes opaque 0xAARRGGBB pixels.</summary>
    public static byte[] Encode(ReadOnlySpan<uint> pixels, Size size)
    {
        var info = new SKImageInfo(size.Width, size.Height, SKColorType.Bgra8888, SKAlphaType.Opaque);
        using var image = SKImage.FromPixelCopy(info, MemoryMarshal.AsBytes(pixels));
        using var data = image.Encode(SKEncodedImageFormat.Png, 100);
        return data.ToArray();
    }
}
