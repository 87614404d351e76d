using Porch.Viewer;
using Porch.Viewer.Tests;
using SkiaSharp;

namespace Porch.Browser.Tests;

public class ZoomTests
{
    private const uint Red = 0xFFFF0000;
    private const uint Green = 0xFF00FF00;

    [Theory]
    [InlineData(1)]
    [InlineData(1.25)]
    [InlineData(1.75)]
    public async Task Each_panel_pixel_is_a_sharp_square_of_the_monitors_pixels(double pixelRatio)
    {
        static uint Checkered(int x, int y) => (x + y) % 2 == 0 ? Red : Green;
        var board = new FakeBoard(135, 320);
        board.Paint(Checkered);
        await using var viewer = new BrowserViewer(TimeProvider.System);
        var chromium = new Chromium { PixelRatio = pixelRatio };
        try
        {
            await chromium.InitializeAsync();
            var tab = await chromium.OpenAsync(await viewer.StartAsync(board, new(port: 0), default));
            var zoom = await tab.Page.EvaluateExpressionAsync<int>("Number(zoomFit.textContent.match(/[0-9]+/))");
            Assert.InRange(zoom, 2, 4);

            using var screen = SKBitmap.Decode(await tab.Page.ScreenshotDataAsync());

            var (pixels, stride) = (screen.Pixels, screen.Width);
            var corner = Array.IndexOf(pixels, new SKColor(Red));
            var wrong = Enumerable.Range(0, 320 * zoom).Sum(y =>
                Enumerable.Range(0, 135 * zoom).Count(x => pixels[corner + (y * stride) + x] != Checkered(x / zoom, y / zoom)));
            Assert.Equal(0, wrong);
        }
        finally
        {
            await chromium.DisposeAsync();
        }
    }
}
