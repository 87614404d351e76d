using System.Diagnostics;
using System.Text.RegularExpressions;
using Porch.Layout;
using Porch.Viewer.Tests;
using PuppeteerSharp;
using Point = Porch.Layout.Point;

namespace Porch.Browser.Tests;

/// <summary>The whole trip: mouse, touch chip, widget, driver, virtual panel, canvas.</summary>
public sealed class GalleryTests(Chromium chromium) : IClassFixture<Chromium>, IDisposable
{
    // Places on the bench supply: the fill of two preset buttons above their text, and the slider's two ends.
    private static readonly Rect Preset12 = new(149, 278, 1, 1);
    private static readonly Rect Preset24 = new(207, 278, 1, 1);
    private static readonly Point SliderRight = new(150, 242);
    private static readonly Point SliderLeft = new(60, 242);

    private readonly Process _gallery = Process.Start(
        new ProcessStartInfo(
            "dotnet", [Path.Combine(AppContext.BaseDirectory, "Porch.Gallery.dll"), "--page", "apps/bench-supply", "--port", "0"])
        {
            RedirectStandardOutput = true,
        });

    public void Dispose()
    {
        _gallery.Kill();
        _gallery.Dispose();
    }

    [Fact]
    public async Task The_bench_supply_can_be_worked_with_the_mouse()
    {
        await using var tab = await OpenAsync();
        await tab.WaitForPixelsAsync(Preset12.Union(Preset24), pixels => pixels[0] != pixels[^1] && !pixels.Contains(0u));
        var chosen = await tab.PixelsAsync(Preset12);
        var plain = await tab.PixelsAsync(Preset24);

        // Held until it shows, since on a busy machine the touch driver can sleep through a click.
        await tab.PointAtAsync(Preset24.X, Preset24.Y + 14);
        await tab.Page.Mouse.DownAsync();
        await tab.WaitForPixelsAsync(Preset24, pixels => !pixels.SequenceEqual(plain));
        await tab.Page.Mouse.UpAsync();

        await tab.WaitForPixelsAsync(Preset24, pixels => pixels.SequenceEqual(chosen));
        await tab.WaitForPixelsAsync(Preset12, pixels => pixels.SequenceEqual(plain));

        // The track is filled up to the thumb, so dragging left empties its middle.
        var middle = new Rect((SliderLeft.X + SliderRight.X) / 2, SliderLeft.Y, 1, 1);
        await tab.WaitForPixelsAsync(middle, pixels => pixels.SequenceEqual(chosen));
        await tab.PointAtAsync(SliderRight.X, SliderRight.Y);
        await tab.Page.Mouse.DownAsync();
        for (var x = SliderRight.X; x >= SliderLeft.X; x -= 5)
        {
            await tab.PointAtAsync(x, SliderLeft.Y);
            await Task.Delay(15);
        }

        await tab.WaitForPixelsAsync(middle, pixels => !pixels.SequenceEqual(chosen));
        await tab.Page.Mouse.UpAsync();
        await tab.WaitForPixelsAsync(Preset24, pixels => pixels.SequenceEqual(plain));

        await tab.Page.WaitForFunctionAsync("() => Number(updatesPerSecond.textContent) > 0");
        await tab.WaitForTextAsync("#violations", "0");
        Assert.Empty(tab.Errors);
        await tab.SaveScreenshotAsync("gallery");
        await tab.Page.EmulateMediaFeaturesAsync([new() { MediaFeature = MediaFeature.PrefersColorScheme, Value = "dark" }]);
        await tab.SaveScreenshotAsync("gallery-dark");
    }

    [Fact]
    public async Task SIGTERM_ends_the_app_cleanly_while_a_page_is_open()
    {
        await using var tab = await OpenAsync();

        using var signal = Process.Start("sh", ["-c", $"kill -TERM {_gallery.Id}"]);

        await _gallery.WaitForExitAsync().WaitAsync(FakeBoard.Patience);
        Assert.Equal(0, _gallery.ExitCode);
        Assert.Empty(await _gallery.StandardOutput.ReadToEndAsync());
        await tab.WaitForTextAsync("#status", "Reconnecting");
    }

    private async Task<ViewerTab> OpenAsync()
    {
        var line = await _gallery.StandardOutput.ReadLineAsync().WaitAsync(FakeBoard.Patience);
        var address = Regex.Match(line ?? "", @"http://127\.0\.0\.1:\d+/");
        Assert.True(address.Success, $"The gallery printed no address: {line}");
        return await chromium.OpenAsync(new Uri(address.Value));
    }
}
