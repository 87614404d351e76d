using Porch.Layout;
using SkiaSharp;

namespace Porch.Rendering;

/// <summary>Has Skia turn an outline into a mask, whole: its anti-aliasing changes when an outline is clipped.</summary>
internal static class SkiaRasterizer
{
    public static PlacedMask Fill(SKPath path)
    {
        var bounds = SKRectI.Ceiling(path.Bounds, outwards: true);
        var area = new Rect(bounds.Left, bounds.Top, bounds.Width, bounds.Height);
        return new PlacedMask(Fill(path, area), area.Position);
    }

    public static unsafe Mask Fill(SKPath path, Rect area)
    {
        var mask = Mask.Create(area.Size);
        if (area.IsEmpty)
        {
            return mask;
        }

        fixed (byte* coverage = mask.Coverage)
        {
            using var bitmap = new SKBitmap();
            bitmap.InstallPixels(new SKImageInfo(area.Width, area.Height, SKColorType.Alpha8), (nint)coverage, area.Width);
            using var canvas = new SKCanvas(bitmap);
            using var paint = new SKPaint { IsAntialias = true };
            canvas.Translate(-area.X, -area.Y);
            canvas.DrawPath(path, paint);
        }

        return mask;
    }
}
