using Porch.Layout;
using Porch.Rendering;
using Porch.Viewer.Tests;
using Porch.Widgets;
using PuppeteerSharp;

namespace Porch.Browser.Tests;

/// <summary>The side pane, against whole apps.</summary>
public sealed class ToolTests(Chromium chromium) : IClassFixture<Chromium>
{
    private const string Markup = "<img src=x><b>bold</b>";
    private static readonly Rect Corner = new(1, 1, 1, 1);

    [Fact]
    public async Task The_inspector_picks_without_touching_and_keeps_text_as_text()
    {
        int clicks = 0;
        await using var running = new RunningApp("--port 0", app => app.Root = new Column { new Button(Markup, () => clicks++) });
        await using var tab = await chromium.OpenAsync(await running.AddressAsync());

        await tab.Page.ClickAsync("#inspectTab");
        await tab.Page.ClickAsync("#pick");
        await tab.ClickAsync(100, 20);

        await tab.WaitForTextAsync("#selectedType", "Button");
        await tab.WaitForTextAsync("#properties dd", Markup);
        await tab.WaitForTextAsync("#tree [aria-current=true] span", Markup);
        Assert.Equal("40", await tab.Page.EvaluateExpressionAsync<string>("selectedMark.firstChild.getAttribute('height')"));
        await tab.Page.ClickAsync("#tree button");
        await tab.WaitForTextAsync("#selectedType", "Screen");
        Assert.Equal(0, clicks);
        Assert.Empty(tab.Errors);
    }

    [Fact]
    public async Task The_board_is_switched_and_the_timeline_explains_an_oversized_update()
    {
        var supply = Gallery.Pages.Named("apps/bench-supply");
        await using var running = new RunningApp("--port 0", app => app.BuildRoot(supply.Create));
        await using var tab = await chromium.OpenAsync(await running.AddressAsync());
        await tab.Page.ClickAsync("#inspectTab");
        await tab.Page.ClickAsync("#pick");
        await tab.ClickAsync(100, 242);
        await tab.WaitForTextAsync("#selectedType", "Slider");
        await tab.WaitForPixelsAsync(Corner, pixels => pixels[0] != 0);
        await tab.SaveScreenshotAsync("inspector");

        await tab.Page.ClickAsync("#boardTab");
        await tab.Page.SelectAsync("#clock", "15000000");
        await tab.WaitForTextAsync("#description", "generic-240x320, SPI at 15 MHz");
        await tab.WaitForPixelsAsync(Corner, pixels => pixels[0] != 0);
        await tab.Page.ClickAsync("#updatesTab");
        await tab.Page.ClickAsync("#showWindows");
        await tab.Page.ClickAsync("#showPainted");
        await tab.Page.SelectAsync("#whichUpdate", "troubled");

        // On a busy machine the update may be unsynchronised instead, or a late one may take its place at any moment.
        const string IsExplained = "outcome.textContent === 'Oversized' && timeline.querySelector('.caught') !== null";
        for (int tries = 0; !await tab.Page.EvaluateExpressionAsync<bool>(IsExplained); tries++)
        {
            Assert.InRange(tries, 0, 40);
            var shade = new Color(16, 20, (byte)(32 + (8 * (tries % 2))));
            running.App.Post(() => running.App.Root.Background = shade);
            await Task.Delay(500);
        }

        await tab.Page.WaitForSelectorAsync("#windowMarks rect");
        await tab.Page.WaitForSelectorAsync("#paintedMarks rect");
        await tab.SaveScreenshotAsync("timeline");

        await tab.Page.SelectAsync("#rotation", "90");
        await tab.Page.WaitForFunctionAsync("() => glass.width === 320");
        await tab.WaitForTextAsync("#status", "Live");
        await tab.Page.SelectAsync("#theme", "light");
        await tab.WaitForPixelsAsync(new Rect(319, 239, 1, 1), pixels => pixels[0] > 0xC00000);
        Assert.Empty(tab.Errors);
    }

    [Fact]
    public async Task Input_and_faults_are_recorded_and_saved_as_is_a_screenshot()
    {
        var password = new TextBox { IsPassword = true, KeyboardLayout = null };
        await using var running = new RunningApp("--port 0", app => app.Root = new Column { password });
        await using var tab = await chromium.OpenAsync(await running.AddressAsync());
        await tab.Page.EvaluateExpressionAsync(
            "HTMLAnchorElement.prototype.click = () => {}; URL.createObjectURL = (blob) => { window.saved = blob; }");
        await tab.Page.ClickAsync("#boardTab");

        await tab.Page.ClickAsync("#record");
        await tab.Page.Keyboard.PressAsync("Tab");
        await tab.Page.Keyboard.TypeAsync("hunter2");
        await tab.Page.ClickAsync("#faults [value=scramble]");
        await tab.Page.ClickAsync("#record");
        await tab.Page.WaitForSelectorAsync("#saveScript", new() { Visible = true });
        await tab.Page.ClickAsync("#saveScript");

        string script = await tab.Page.EvaluateExpressionAsync<string>("saved.text()");
        Assert.Matches(@"\nkey tab\n# A password was entered here[^\n]*\n(wait \d+\n)?fault scramble\n(wait \d+\n)?$", script);
        Assert.Equal("hunter2", password.Text);
        await tab.Page.ClickAsync("#screenshot");
        await tab.Page.WaitForFunctionAsync("() => saved.type === 'image/png'");
        await tab.Page.WaitForFunctionAsync("async () => (await createImageBitmap(saved)).height === 320");
        await tab.Page.EmulateMediaFeaturesAsync([new() { MediaFeature = MediaFeature.PrefersColorScheme, Value = "dark" }]);
        await tab.SaveScreenshotAsync("board");
        Assert.Empty(tab.Errors);
    }

    [Fact]
    public async Task A_recording_that_a_restart_cuts_short_is_said_to_be_lost_until_the_next()
    {
        const string Hint = "#scriptHints > :not([hidden])";
        await using var first = new RunningApp("--port 0", app => app.Root = new Overlay());
        var address = await first.AddressAsync();
        await using var tab = await chromium.OpenAsync(address);
        await tab.Page.ClickAsync("#boardTab");
        await tab.Page.ClickAsync("#record");

        first.App.Exit();
        await first.Run;
        await using var second = new RunningApp($"--port {address.Port}", app => app.Root = new Overlay());

        await tab.WaitForTextAsync(Hint, "The connection broke, and the recording was lost.");
        await tab.Page.ClickAsync("#record");
        await tab.WaitForTextAsync(Hint, "Recording touches, keys, turns and faults.");
    }

    [Fact]
    public async Task In_a_narrow_window_the_panel_stays_in_view_beside_every_tool()
    {
        await using var running = new RunningApp("--port 0", app => app.Root = new Button("Go"));
        await using var tab = await chromium.OpenAsync(await running.AddressAsync(), new() { Width = 420, Height = 700 });

        foreach (var (name, lastControl) in new[] { ("status", "zoomIn"), ("inspect", "parent"), ("board", "record") })
        {
            await tab.Page.ClickAsync($"#{name}Tab");
            await tab.Page.EvaluateFunctionAsync("(id) => document.getElementById(id).scrollIntoView()", lastControl);

            var glass = await (await tab.Page.QuerySelectorAsync("#glass")).BoundingBoxAsync();
            Assert.InRange(glass.Y, 0, 700 - glass.Height);
        }
    }

    [Fact]
    public async Task A_mirror_asks_for_its_token_and_is_then_view_only()
    {
        int clicks = 0;
        var stripe = new Overlay { Background = Color.White, Margin = new(0, 0, 300, 0) };
        await using var running = new RunningApp(
            "--device @device.json --mirror --port 0 --token-file @token",
            app => app.Root = new Overlay { new Button("Go", () => clicks++), stripe });
        await using var tab = await chromium.OpenAsync(await running.AddressAsync(), status: "Locked");

        await tab.Page.TypeAsync("#token", "wrong\n");
        await tab.WaitForTextAsync("#tokenCause", "That is not this viewer's token.");
        await tab.SaveScreenshotAsync("token");
        await tab.Page.TypeAsync("#token", RunningApp.Token + "\n");
        await tab.WaitForTextAsync("#status", "View only");
        await tab.WaitForPixelsAsync(Corner, pixels => pixels[0] == 0xFFFFFF);
        await tab.ClickAsync(160, 120);
        await tab.Page.ClickAsync("#inspectTab");
        await tab.WaitForTextAsync("#tree b", "Screen");

        Assert.Equal(0, clicks);
        Assert.True(await tab.Page.EvaluateExpressionAsync<bool>("boardTab.hidden && !refreshes.checkVisibility()"));
        await tab.Page.ClickAsync("#statusTab");
        await tab.SaveScreenshotAsync("mirror");
        Assert.Empty(tab.Errors);
    }
}
