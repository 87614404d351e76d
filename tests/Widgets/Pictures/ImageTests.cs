using SkiaSharp;
using static Porch.Widgets.Tests.SampleFiles;

namespace Porch.Widgets.Tests;

public class ImageTests
{
    private static readonly Color Background = Theme.Dark.Colors.Background;

    [Theory]
    [InlineData(SKEncodedImageFormat.Png)]
    [InlineData(SKEncodedImageFormat.Jpeg)]
    [InlineData(SKEncodedImageFormat.Webp)]
    public void Each_format_reaches_the_glass(SKEncodedImageFormat format)
    {
        using var app = TestApp.Start(new Image(Bitmap.Load(Quarters(format))) { Fit = ImageFit.Stretch });

        Assert.Equal("RGBW", CornersOf(app.Glass, new Rect(app.Glass.Size)));
    }

    [Theory]
    [InlineData(1, "RGBW")]
    [InlineData(2, "GRWB")]
    [InlineData(3, "WBGR")]
    [InlineData(4, "BWRG")]
    [InlineData(5, "RBGW")]
    [InlineData(6, "BRWG")]
    [InlineData(7, "WGBR")]
    [InlineData(8, "GWRB")]
    public void Exif_orientation_turns_it_upright(byte orientation, string corners)
    {
        var bitmap = Bitmap.Load(WithExifOrientation(Quarters(SKEncodedImageFormat.Jpeg), orientation));
        using var app = TestApp.Start(new Column { new Image(bitmap) { Width = 16 } });

        var shown = app.Glass.BoundsOfAllBut(Background);

        Assert.Equal(new Size(16, orientation < 5 ? 8 : 32), shown.Size);
        Assert.Equal(corners, CornersOf(app.Glass, shown));
    }

    [Theory]
    [InlineData(ImageFit.Contain, 240, 120)]
    [InlineData(ImageFit.Cover, 240, 320)]
    [InlineData(ImageFit.Stretch, 240, 320)]
    [InlineData(ImageFit.ScaleDown, 64, 32)]
    [InlineData(ImageFit.None, 64, 32)]
    public void The_fit_decides_its_size(ImageFit fit, int width, int height)
    {
        using var app = TestApp.Start(new Image(Bitmap.Load(Quarters(SKEncodedImageFormat.Png))) { Fit = fit });

        Assert.Equal(new Rect(app.Glass.Size).Centered(new Size(width, height)), app.Glass.BoundsOfAllBut(Background));
    }

    [Theory]
    [InlineData(SKEncodedImageFormat.Png, 37)]
    [InlineData(SKEncodedImageFormat.Png, 130)]
    [InlineData(SKEncodedImageFormat.Png, 210)]
    [InlineData(SKEncodedImageFormat.Jpeg, 37)]
    public void Fine_stripes_shrink_to_an_even_grey(SKEncodedImageFormat format, int width)
    {
        byte[] stripes = Encode(new Size(401, 101), (x, _) => x % 2 == 0 ? Color.Black : Color.White, format);
        var image = new Image(Bitmap.Load(stripes)) { Width = width };
        using var app = TestApp.Start(new Column { image });

        var pixels = app.Glass.PixelsIn(image.ScreenBounds.Deflate(2));

        Assert.InRange(pixels.Max(pixel => Math.Abs(pixel.G - 128)), 0, 16);
    }

    [Fact]
    public void Opacity_lets_the_background_through()
    {
        byte[] file = Encode(new Size(3, 1), (x, _) => Red.WithOpacity(x / 2.0));
        var image = new Image(Bitmap.Load(file)) { Width = 3, Background = Blue, IsDithered = false };
        using var app = TestApp.Start(new Column { image });

        Assert.Equal([Blue, new Color(128, 0, 127).AsShown, Red], app.Glass.PixelsIn(image.ScreenBounds));
    }

    [Fact]
    public void Extreme_shapes_and_sizes_draw_in_every_fit()
    {
        Size[] sizes = [new(1, 1), new(5000, 1), new(1, 5000)];
        var image = new Image();
        using var app = TestApp.Start(new Column { image });
        foreach (var (size, fit) in sizes.SelectMany(size => Enum.GetValues<ImageFit>().Select(fit => (size, fit))))
        {
            (image.Source, image.Fit) = (Bitmap.FromPixels(size, [.. Enumerable.Repeat(Red, size.Width * size.Height)]), fit);
            app.Settle();

            Assert.Contains(Red, app.Glass.PixelsIn(image.ScreenBounds.Centered(new Size(3, 3)).Intersect(image.ScreenBounds)));
        }
    }

    /// <summary>The initials of the colours in its four quarters, in reading order.</summary>
    private static string CornersOf(Picture glass, Rect area) => string.Concat(
        from y in new[] { area.Y + 1, area.Bottom - 2 }
        from x in new[] { area.X + 1, area.Right - 2 }
        let pixel = glass[x, y]
        select "-BG-R--W"[(pixel.R / 128 * 4) + (pixel.G / 128 * 2) + (pixel.B / 128)]);
}
