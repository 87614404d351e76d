using System.Text.Json;

namespace Porch.Hosting.Tests;

public sealed class HeadlessRunTests : IDisposable
{
    private readonly AppRunner _runner = new();

    public void Dispose() => _runner.Dispose();

    [Fact]
    public async Task It_ends_once_the_first_picture_is_on_the_glass_and_saves_it_upright()
    {
        _runner.Write("device.json", """
            { "version": 1, "display": { "module": "generic-135x240", "spi": "0.0", "dc": 25, "te": 24, "rotation": 90 },
              "backlight": { "pin": 18, "activeLow": true } }
            """);

        int code = await _runner.RunAsync("--headless --device @device.json --png @end.png --report @report.json", app =>
        {
            Count(app);
            app.Root = new Absolute { { new Label { Width = 10, Height = 10, Background = Color.White }, 230, 0 } };
        });

        var picture = _runner.ReadPicture("end.png");
        Assert.Equal((0, ""), (code, _runner.Errors));
        Assert.Equal((new Size(240, 135), Color.White), (picture.Size, picture[239, 0]));
        Assert.NotEqual(Color.White, picture[0, 134]);
        Assert.Equal(1, _runner.Report.GetProperty("updates").GetInt32());
        Assert.Empty(_runner.Report.GetProperty("violations").EnumerateArray());
    }

    [Fact]
    public async Task The_report_agrees_with_the_trace_and_both_repeat_to_the_byte()
    {
        const string CommandLine = "--headless --updates 12 --report @report.json --trace @trace.jsonl";
        await _runner.RunAsync(CommandLine, Count);
        var (report, trace) = (_runner.Report, File.ReadAllLines(_runner.PathOf("trace.jsonl")));

        await _runner.RunAsync(CommandLine, Count);

        var lines = trace.Select(line => JsonDocument.Parse(line).RootElement).ToArray();
        var transfers = lines.Where(line => line.TryGetProperty("hex", out _)).ToArray();
        long[] times = [.. lines.Select(line => line.GetProperty("t").GetInt64())];
        Assert.Equal(trace, File.ReadAllLines(_runner.PathOf("trace.jsonl")));
        Assert.Equal(report.ToString(), _runner.Report.ToString());
        Assert.Equal(times.Order(), times);
        Assert.Equal(
            Enumerable.Range(1, 12),
            lines.Where(line => line.TryGetProperty("update", out _)).Select(line => line.GetProperty("update").GetInt32()));
        Assert.Equal(12, report.GetProperty("updates").GetInt32());
        Assert.Equal(transfers.Length, report.GetProperty("transfers").GetInt32());
        Assert.Equal(
            transfers.Sum(line => line.GetProperty("hex").GetString().Length / 2), report.GetProperty("bytes").GetInt32());
        Assert.Equal(
            transfers.Sum(line => line.GetProperty("end").GetInt64() - line.GetProperty("t").GetInt64()) / 1e6,
            report.GetProperty("busMs").GetDouble(), 6);
    }

    [Fact]
    public async Task A_script_works_the_app_through_the_touch_chip()
    {
        var (clicks, slider) = (0, new Slider());
        _runner.Write(
            "script.txt",
            "tap \"Go\"\ntap 17 23\ndrag 16 60 224 60 200\nkey tab\nkey enter\nturn -10\n"
            + $"png {_runner.PathOf("mid.png")}\nwait 500");

        int code = await _runner.RunAsync(
            "--headless --script @script.txt --report @report.json", app =>
                app.Root = new Column { new Button("Go", () => clicks++), slider });

        string[] presses = [.. _runner.Report.GetProperty("pointer").EnumerateArray()
            .Select(each => $"{each.GetProperty("kind")} {each.GetProperty("x")} {each.GetProperty("y")}")
            .Where(each => !each.StartsWith("move", StringComparison.Ordinal))];
        Assert.Equal((0, 2), (code, clicks));
        Assert.Equal(["down 120 20", "up 120 20", "down 17 23", "up 17 23", "down 16 60"], presses[..5]);
        Assert.InRange(slider.Value, 89, 90.1);
        Assert.Equal(new Size(240, 320), _runner.ReadPicture("mid.png").Size);
    }

    [Fact]
    public async Task A_run_that_waits_for_updates_that_never_come_ends_and_says_so()
    {
        int code = await _runner.RunAsync("--headless --updates 5", app => app.Root = new Label("Still"));

        Assert.Equal(0, code);
        Assert.Contains("after 1 of 5 updates", _runner.Errors);
    }

    [Theory]
    [InlineData("--headles", "", "Did you mean --headless")]
    [InlineData("--headless --device @missing.json", "", "missing.json")]
    [InlineData("--headless --png @nowhere/end.png", "", "its folder does not exist")]
    [InlineData("--headless --script @script.txt", "wait 5\ntap \"Og\"", "script.txt:2: nothing on the screen shows \"Og\"")]
    [InlineData("--headless --script @script.txt", "tap 240 10", "outside the 240x320 screen")]
    [InlineData("--headless --script @script.txt", "key entre", "Did you mean \"enter\"")]
    [InlineData("", "", "UseViewer")]
    public async Task A_bad_flag_or_file_exits_with_2_and_names_the_cause(string commandLine, string script, string cause)
    {
        _runner.Write("script.txt", script);

        int code = await _runner.RunAsync(commandLine, app => app.Root = new Button("Go"));

        Assert.Equal(2, code);
        Assert.Contains(cause, _runner.Errors);
        Assert.DoesNotContain("   at ", _runner.Errors);
    }

    [Fact]
    public async Task Timers_and_awaits_run_on_the_virtual_clock_until_the_app_exits()
    {
        _runner.Write("script.txt", "wait 1 h");
        var (ticks, resumedAt) = (0, TimeSpan.Zero);

        await _runner.RunAsync("--headless --script @script.txt", app =>
        {
            app.Root = new Label("Wait");
            app.Every(TimeSpan.FromSeconds(1), () => ticks++);
            app.After(TimeSpan.FromSeconds(10.25), async () =>
            {
                await app.Root.Animate(TimeSpan.FromSeconds(2), _ => { });
                resumedAt = app.Now;
                app.Exit();
            });
        });

        Assert.Equal(12, ticks);
        Assert.InRange(resumedAt.TotalSeconds, 12.25, 12.27);
    }

    private static void Count(PorchApp app)
    {
        var readout = new Readout();
        app.Root = readout;
        app.Every(TimeSpan.FromMilliseconds(30), () => readout.Value++);
    }
}
