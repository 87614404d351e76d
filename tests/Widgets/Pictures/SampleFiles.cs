using SkiaSharp;

namespace Porch.Widgets.Tests;

/// <summary>Picture files made to order.</summary>
internal static class SampleFiles
{
    public static readonly Color Red = new(255, 0, 0), Green = new(0, 255, 0), Blue = new(0, 0, 255);

    /// <summary>The colours that a GIF's pixels choose from.</summary>
    public static readonly Color[] GifColors = [Red, Green, Blue, Color.White];

    public static byte[] Encode(Size size, Func<int, int, Color> colorAt, SKEncodedImageFormat format = SKEncodedImageFormat.Png)
    {
        using var bitmap = new SKBitmap(size.Width, size.Height, SKColorType.Bgra8888, SKAlphaType.Unpremul);
        bitmap.Pixels = [.. Enumerable.Range(0, size.Width * size.Height)
            .Select(i => new SKColor(colorAt(i % size.Width, i / size.Width).Bgra))];
        using var data = bitmap.Encode(format, quality: 100);
        return data.ToArray();
    }

    /// <summary>64x32: red and green above, blue and white below.</summary>
    public static byte[] Quarters(SKEncodedImageFormat format) =>
        format == SKEncodedImageFormat.Gif
            ? Gif(new Size(64, 32), null, [.. Enumerable.Range(0, 4).Select(i =>
                new GifFrame(new Rect(i % 2 * 32, i / 2 * 16, 32, 16), i))])
            : Encode(new Size(64, 32), (x, y) => GifColors[(y / 16 * 2) + (x / 32)], format);

    /// <summary>Puts an APP1 segment that holds only tag 0112h after the start of a JPEG.</summary>
    public static byte[] WithExifOrientation(byte[] jpeg, byte orientation) =>
    [
        .. jpeg[..2], 0xFF, 0xE1, 0, 34, .. "Exif\0\0MM\0*"u8, 0, 0, 0, 8, 0, 1,
        0x01, 0x12, 0, 3, 0, 0, 0, 1, 0, orientation, 0, 0, 0, 0, 0, 0, .. jpeg[2..],
    ];

    /// <summary>A GIF of flat rectangles. With null <paramref name="repeats"/> it plays once; with 0, for ever.</summary>
    public static byte[] Gif(Size size, int? repeats, params GifFrame[] frames)
    {
        List<byte> file = [.. "GIF89a"u8, .. Word(size.Width), .. Word(size.Height), 0x81, 0, 0];
        file.AddRange(GifColors.SelectMany(color => new[] { color.R, color.G, color.B }));
        if (repeats is { } count)
        {
            file.AddRange([0x21, 0xFF, 11, .. "NETSCAPE2.0"u8, 3, 1, .. Word(count), 0]);
        }

        foreach (var (area, color, milliseconds, disposal) in frames)
        {
            // Codes of eight bits, with the table cleared before each pixel so that they never grow.
            const byte CodeSize = 7, Clear = 0x80, End = 0x81;
            file.AddRange([0x21, 0xF9, 4, (byte)((int)disposal << 2), .. Word(milliseconds / 10), 0, 0]);
            file.AddRange([0x2C, .. Word(area.X), .. Word(area.Y), .. Word(area.Width), .. Word(area.Height), 0, CodeSize]);
            for (int i = 0; i < area.Width * area.Height; i++)
            {
                file.AddRange([2, Clear, (byte)color]);
            }

            file.AddRange([1, End, 0]);
        }

        return [.. file, 0x3B];
    }

    private static byte[] Word(int value) => [(byte)value, (byte)(value >> 8)];

    internal sealed record GifFrame(
        Rect Area,
        int Color,
        int Milliseconds = 200,
        SKCodecAnimationDisposalMethod Disposal = SKCodecAnimationDisposalMethod.Keep);
}
