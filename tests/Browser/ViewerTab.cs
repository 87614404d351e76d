using System.Collections.Concurrent;
using Porch.Layout;
using PuppeteerSharp;

namespace Porch.Browser.Tests;

/// <summary>The viewer's page in a browser tab, worked in the panel's pixels.</summary>
internal sealed class ViewerTab : IAsyncDisposable
{
    // Defines pixels(x, y, width, height): the canvas there, as numbers 0xRRGGBB.
    private const string Pixels = """
        const pixels = (...area) => {
          const view = new DataView(document.getElementById("glass").getContext("2d").getImageData(...area).data.buffer);
          return Array.from({ length: view.byteLength / 4 }, (_, index) => view.getUint32(4 * index) >>> 8);
        };
        """;

    public ViewerTab(IPage page)
    {
        Page = page;
        page.PageError += (_, error) => Errors.Enqueue(error.Message);
        page.Console += (_, entry) =>
        {
            if (entry.Message.Type == ConsoleType.Error)
            {
                Errors.Enqueue(entry.Message.Text);
            }
        };
    }

    public IPage Page { get; }

    /// <summary>Uncaught exceptions, failed loads and breaches of the content security policy.</summary>
    public ConcurrentQueue<string> Errors { get; } = new();

    public Task<uint[]> PixelsAsync(Rect area) => Page.EvaluateExpressionAsync<uint[]>(
        $"{{ {Pixels} pixels({area.X}, {area.Y}, {area.Width}, {area.Height}) }}");

    public async Task WaitForPixelsAsync(Rect area, Func<uint[], bool> wanted)
    {
        using var patience = new CancellationTokenSource(Page.DefaultTimeout);
        while (!wanted(await PixelsAsync(area)))
        {
            Assert.False(patience.IsCancellationRequested, $"The canvas never showed what was wanted in {area}.");
            await Task.Delay(25);
        }
    }

    public Task WaitForTextAsync(string selector, string text) =>
        Page.WaitForFunctionAsync("(selector, text) => document.querySelector(selector)?.textContent === text", selector, text);

    /// <summary>Where the middle of a pixel of the panel is in the window.</summary>
    public async Task<(decimal X, decimal Y)> PlaceOfAsync(int x, int y)
    {
        var place = await Page.EvaluateFunctionAsync<decimal[]>("""
            (x, y) => {
              const glass = document.getElementById("glass");
              const box = glass.getBoundingClientRect();
              return [box.left + (x + 0.5) * box.width / glass.width, box.top + (y + 0.5) * box.height / glass.height];
            }
            """, x, y);
        return (place[0], place[1]);
    }

    public async Task PointAtAsync(int x, int y)
    {
        var place = await PlaceOfAsync(x, y);
        await Page.Mouse.MoveAsync(place.X, place.Y);
    }

    public async Task ClickAsync(int x, int y)
    {
        var place = await PlaceOfAsync(x, y);
        await Page.Mouse.ClickAsync(place.X, place.Y);
    }

    /// <summary>Leaves a picture of the page beside the test assembly, for a person to look at.</summary>
    public Task SaveScreenshotAsync(string name) => Page.ScreenshotAsync(Path.Combine(AppContext.BaseDirectory, name + ".png"));

    public ValueTask DisposeAsync() => Page.DisposeAsync();
}
