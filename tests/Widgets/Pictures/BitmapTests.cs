using SkiaSharp;
using static Porch.Widgets.Tests.SampleFiles;

namespace Porch.Widgets.Tests;

public class BitmapTests
{
    public static TheoryData<SKEncodedImageFormat> Formats =>
        [SKEncodedImageFormat.Png, SKEncodedImageFormat.Jpeg, SKEncodedImageFormat.Webp, SKEncodedImageFormat.Gif];

    [Theory]
    [MemberData(nameof(Formats))]
    public void A_file_that_is_cut_short_is_refused(SKEncodedImageFormat format)
    {
        byte[] file = Quarters(format);

        var error = Assert.Throws<InvalidDataException>(() => Bitmap.Load(file.AsSpan(0, file.Length * 5 / 8)));

        Assert.Equal("The picture is damaged or cut short.", error.Message);
    }

    [Theory]
    [MemberData(nameof(Formats))]
    public void A_corrupt_file_is_refused_or_every_frame_can_be_drawn(SKEncodedImageFormat format)
    {
        var random = new Random((int)format);
        byte[] whole = Quarters(format);
        int refused = 0;
        for (int round = 0; round < 150; round++)
        {
            byte[] file = [.. whole];
            file[random.Next(round % 2 == 0 ? 40 : file.Length)] = (byte)random.Next(256);
            try
            {
                var bitmap = Bitmap.Load(file, new BitmapLimits { MaxPixels = 100_000 });
                var framing = Framing.Of(bitmap.Size, new Size(20, 20), ImageFit.Cover);
                for (int frame = 0; frame < Math.Max(1, bitmap.FrameTimes.Length); frame++)
                {
                    Assert.Equal(new Size(20, 20), bitmap.Render(frame, framing).Size);
                }
            }
            catch (InvalidDataException)
            {
                refused++;
            }
        }

        Assert.InRange(refused, 1, 149);
    }

    [Theory]
    [InlineData("")]
    [InlineData("RIFF")]
    [InlineData("<svg></svg>")]
    public void What_is_no_picture_is_refused_by_name(string content)
    {
        string path = Path.GetTempFileName();
        File.WriteAllText(path, content);

        var error = Record.Exception(() => Bitmap.Load(path));
        File.Delete(path);

        Assert.Equal($"{path} is not a PNG, JPEG, WebP or GIF file.", Assert.IsType<InvalidDataException>(error).Message);
    }

    [Fact]
    public void A_small_file_that_claims_a_vast_size_is_refused()
    {
        byte[] file = Gif(new Size(30_000, 30_000), null, new GifFrame(new Rect(0, 0, 1, 1), 0));

        Assert.Contains("30000x30000", Assert.Throws<InvalidDataException>(() => Bitmap.Load(file)).Message);
    }

    [Fact]
    public void The_limits_admit_exactly_what_they_say()
    {
        byte[] file = Quarters(SKEncodedImageFormat.Png);
        var limits = new BitmapLimits { MaxBytes = file.Length, MaxPixels = 64 * 32 };
        string Refusal(BitmapLimits tighter) => Assert.Throws<InvalidDataException>(() => Bitmap.Load(file, tighter)).Message;

        Assert.Equal(new Size(64, 32), Bitmap.Load(new MemoryStream(file), limits).Size);
        Assert.Contains("MaxBytes", Refusal(limits with { MaxBytes = file.Length - 1 }));
        Assert.Contains("MaxPixels", Refusal(limits with { MaxPixels = (64 * 32) - 1 }));
    }

    [Fact]
    public void Reading_stops_at_the_limit()
    {
        using var stream = new MemoryStream(new byte[1_000_000]);

        Assert.Throws<InvalidDataException>(() => Bitmap.Load(stream, new BitmapLimits { MaxBytes = 10_000 }));

        Assert.InRange(stream.Position, 10_000, 20_000);
    }

    [Fact]
    public void Pixels_must_match_the_size() =>
        Assert.Throws<ArgumentException>(() => Bitmap.FromPixels(new Size(2, 2), [Red, Green, Blue]));

    [Fact]
    public void A_picture_is_scaled_once_for_each_size_until_others_crowd_it_out()
    {
        var cache = new TextureCache();
        var bitmap = Bitmap.FromPixels(new Size(1, 1), [Red]);
        Texture At(int side) => cache.Of(bitmap, 0, Framing.Of(bitmap.Size, new Size(side, side), ImageFit.Contain));
        var first = At(100);

        Assert.NotSame(first, At(101));
        Assert.Same(first, At(100));
        Enumerable.Range(500, 6).ToList().ForEach(side => At(side));
        Assert.NotSame(first, At(100));
    }
}
