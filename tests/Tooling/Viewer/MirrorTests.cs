using System.Net.WebSockets;
using Porch.Rendering;
using Porch.Widgets;

namespace Porch.Viewer.Tests;

public class MirrorTests
{
    private const string Mirror = "--device @device.json --mirror --port 0";

    [Fact]
    public async Task On_hardware_the_viewer_is_off_unless_asked_for()
    {
        await using var running = new RunningApp(
            "--device @device.json", app => app.Root = new Overlay { Background = Color.White });

        await RunningApp.UntilAsync(() => running.Hardware?.ReadGlass()[0] == uint.MaxValue);

        Assert.DoesNotContain("http", running.Output);
    }

    [Fact]
    public async Task The_mirror_shows_what_the_glass_does_and_never_prints_its_token()
    {
        var label = new Label("Before");
        await using var running = new RunningApp(
            $"{Mirror} --token-file @token", app => app.Root = new Column { label, new Button("Go") });
        using var page = await FakePage.OpenAsync(await running.AddressAsync(), RunningApp.Token);

        running.App.Post(() => (label.Text, label.Background) = ("After", new Color(255, 0, 0)));

        // The bits below those that were sent are the panel's own.
        const uint Sent = 0xF8FCF800;
        await page.FollowAsync(() => page.Canvas[319] == 0xFF0000FF
            && page.Canvas.Select(rgba => rgba & Sent)
                .SequenceEqual(running.Hardware.ReadGlass().Select(argb => (argb << 8) & Sent)));
        Assert.Empty(page.Hello.GetProperty("tools").GetProperty("faults").EnumerateArray());
        Assert.DoesNotContain(RunningApp.Token, running.Output);
    }

    [Theory]
    [InlineData("down 5 5")]
    [InlineData("key enter")]
    [InlineData("theme light")]
    [InlineData("record start")]
    public async Task A_mirror_can_be_inspected_but_not_controlled(string message)
    {
        await using var running = new RunningApp(Mirror, app => app.Root = new Button("Go"));
        using var page = await FakePage.OpenAsync(await running.AddressAsync());
        await page.SendAsync("pick 5 5");
        Assert.Equal("Go", (await page.AwaitAsync("tree")).GetProperty("selected").GetProperty("label").GetString());

        await page.SendAsync(message);

        await page.FollowAsync(() => page.Socket.CloseStatus is not null);
        Assert.Equal(WebSocketCloseStatus.PolicyViolation, page.Socket.CloseStatus);
    }

    [Fact]
    public async Task With_control_allowed_a_page_touches_and_types()
    {
        var box = new TextBox { KeyboardLayout = null };
        await using var running = new RunningApp($"{Mirror} --allow-control", app => app.Root = new Column { box });
        using var page = await FakePage.OpenAsync(await running.AddressAsync());

        await page.SendAsync("down 20 20", "up");
        await page.FollowAsync(() => box.FocusState != default);
        await page.SendAsync("type µAx", "key backspace");

        await page.FollowAsync(() => box.Text == "µA");
    }

    [Fact]
    public async Task The_panel_goes_on_past_a_page_that_has_stopped_reading()
    {
        var root = new Overlay();
        await using var running = new RunningApp(Mirror, app => app.Root = root);
        using var page = await FakePage.OpenAsync(await running.AddressAsync());
        await page.SendAsync("watch on", "inspect");

        foreach (uint rgb in new[] { 0xFF0000u, 0x00FF00u, 0x0000FFu, 0xFFFFFFu })
        {
            running.App.Post(() => root.Background = Color.FromRgb((int)rgb));
            await RunningApp.UntilAsync(() => running.Hardware.ReadGlass()[^1] == (0xFF000000 | rgb));
        }

        await page.FollowAsync(() => page.Canvas[^1] == uint.MaxValue);
    }
}
