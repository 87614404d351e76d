using Avalonia;
using Avalonia.Platform;
using Avalonia.Platform.Surfaces;
using SkiaSharp;

namespace Porch.Benchmarks.Avalonia;

/// <summary>
/// A screen that keeps its pixels, so that Avalonia draws its dirty rectangles straight into it. The headless window's
/// own surface would have it allocate, clear and copy a whole bitmap for every frame.
/// </summary>
internal sealed class RetainedFramebuffer(PixelSize size) : IFramebufferPlatformSurface, IDisposable
{
    private static readonly Vector UnscaledDpi = new(96, 96);

    // Skia's fastest format.
    private readonly SKBitmap _bitmap = new(size.Width, size.Height, SKColorType.Bgra8888, SKAlphaType.Premul);

    public int FramesRendered { get; private set; }

    public IFramebufferRenderTarget CreateFramebufferRenderTarget() =>
        new FuncFramebufferRenderTarget(Lock, retainsFrameContents: true);

    public void Erase() => _bitmap.Erase(SKColors.Transparent);

    public int CountPaintedPixels() => _bitmap.Pixels.Count(pixel => pixel.Alpha != 0);

    public void SavePng(string path)
    {
        using var png = _bitmap.Encode(SKEncodedImageFormat.Png, quality: 100);
        File.WriteAllBytes(path, png.AsSpan());
    }

    public void Dispose() => _bitmap.Dispose();

    private LockedFramebuffer Lock(IRenderTarget.RenderTargetSceneInfo scene, out FramebufferLockProperties properties)
    {
        properties = new FramebufferLockProperties(PreviousFrameIsRetained: FramesRendered > 0);
        FramesRendered++;
        return new LockedFramebuffer(
            _bitmap.GetPixels(), size, _bitmap.RowBytes, UnscaledDpi, PixelFormat.Bgra8888, AlphaFormat.Premul, onDispose: null);
    }
}
