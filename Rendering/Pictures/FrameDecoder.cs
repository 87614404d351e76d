using SkiaSharp;

namespace Porch.Rendering;

/// <summary>Decodes an animation. Most frames are drawn over an earlier one, so it keeps the last that it made.</summary>
internal sealed class FrameDecoder(SKCodec codec, SKCodecFrameInfo[] frames)
{
    private const int NoFrame = -1;

    private readonly SKBitmap _pixels = CreateTarget(codec.Info.Size);
    private readonly Stack<int> _toDecode = new();
    private int _held = NoFrame;

    /// <summary>Clear pixels in sRGB, to which a file with a colour profile is converted.</summary>
    public static SKBitmap CreateTarget(SKSizeI size)
    {
        var bitmap = new SKBitmap(PixelTexture.InfoOf(size.Width, size.Height).WithColorSpace(SKColorSpace.CreateSrgb()));
        bitmap.Erase(SKColors.Empty);
        return bitmap;
    }

    /// <summary>The pixels are good until the next call. A damaged frame gives as much as could be read.</summary>
    public SKBitmap Decode(int frame)
    {
        for (int needed = frame; needed != NoFrame && needed != _held; needed = frames[needed].RequiredFrame)
        {
            _toDecode.Push(needed);
        }

        while (_toDecode.TryPop(out int next))
        {
            codec.GetPixels(_pixels.Info, _pixels.GetPixels(), new SKCodecOptions(next, frames[next].RequiredFrame));
            _held = next;
        }

        return _pixels;
    }
}
