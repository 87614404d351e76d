using ZXing;
using ZXing.Common;
using ZXing.QrCode;

namespace Porch.Widgets.Tests;

public class QrCodeTests
{
    [Theory]
    [InlineData("https://example.org/ticket/1041?a=b&c=d", QrCorrection.Medium)]
    [InlineData("0123456789", QrCorrection.Low)]
    [InlineData("Grüße, 25 °C", QrCorrection.Quartile)]
    [InlineData("こんにちは שלום 🙂", QrCorrection.High)]
    public void Another_library_reads_it_from_the_glass_in_every_theme(string text, QrCorrection correction)
    {
        using var app = TestApp.Start(new Column(padding: 11) { new QrCode(text) { Correction = correction } });
        foreach (var theme in new[] { Theme.Dark, Theme.Light, Theme.HighContrast })
        {
            app.Theme = theme;
            app.Settle();

            Assert.Equal(text, Scan(app.Glass).Text);
        }
    }

    [Fact]
    public void It_follows_its_text_and_correction()
    {
        var code = new QrCode("first");
        using var app = TestApp.Start(code);

        (code.Text, code.Correction) = (new string('x', 100), QrCorrection.High);
        app.Settle();
        var result = Scan(app.Glass);

        Assert.Equal((code.Text, "H"), (result.Text, result.ResultMetadata[ResultMetadataType.ERROR_CORRECTION_LEVEL]));
    }

    [Theory]
    [InlineData(29, 1)]
    [InlineData(115, 3)]
    [InlineData(116, 4)]
    public void Modules_are_whole_pixels_inside_a_quiet_zone_of_four(int side, int pitch)
    {
        var code = new QrCode("A") { Width = side, CornerRadius = 0 };
        using var app = TestApp.Start(new Column { Background = Color.White, Children = { code } });
        var glass = app.Glass;
        var symbol = glass.BoundsOfAllBut(Color.White);

        Assert.Equal(new Size(21 * pitch, 21 * pitch), symbol.Size);
        Assert.True(code.ScreenBounds.Contains(symbol.Inflate(4 * pitch)));
        Assert.Equal([Color.Black, Color.White], glass.PixelsIn(symbol).Distinct());
    }

    [Fact]
    public void Text_that_is_too_long_is_refused_and_the_code_is_kept()
    {
        var code = new QrCode("kept");
        using var app = TestApp.Start(code);

        var error = Assert.Throws<ArgumentException>(() => code.Text = new string('x', 3000));
        app.Theme = Theme.Light;
        app.Settle();

        Assert.StartsWith("3000 characters do not fit", error.Message);
        Assert.Equal(("kept", "kept"), (code.Text, Scan(app.Glass).Text));
    }

    [Fact]
    public void A_lone_surrogate_becomes_a_replacement_character()
    {
        using var app = TestApp.Start(new QrCode("a\ud800b"));

        Assert.Equal("a\ufffdb", Scan(app.Glass).Text);
    }

    private static Result Scan(Picture glass)
    {
        byte[] grey = [.. glass.PixelsIn(new Rect(glass.Size)).Select(pixel => pixel.G)];
        var source = new RGBLuminanceSource(grey, glass.Size.Width, glass.Size.Height, RGBLuminanceSource.BitmapFormat.Gray8);
        return Assert.IsType<Result>(new QRCodeReader().decode(new BinaryBitmap(new HybridBinarizer(source))));
    }
}
