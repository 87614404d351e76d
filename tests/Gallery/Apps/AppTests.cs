namespace Porch.Gallery.Tests;

public class AppTests
{
    [Theory]
    [InlineData("launcher")]
    [InlineData("bench-supply")]
    [InlineData("oscilloscope")]
    [InlineData("check-in")]
    public async Task An_app_has_a_layout_for_landscape(string name)
    {
        using var app = TestApp.Start(Pages.Named($"apps/{name}").Create(), new() { Rotation = Rotation.Clockwise90 });

        await app.VerifyGlass($"{name}.landscape");
    }

    [Fact]
    public async Task The_gallery_opens_on_the_bench_supply_and_leads_back_to_every_page()
    {
        using var app = TestApp.Start(Pages.Default.Create());
        await app.VerifyGlass("default");

        Visit(app, "Back", "Widgets", "Button");
        Assert.IsType<Button>(app.Find("Start"));
        Visit(app, "Close", "Back", "Theme", "Oscilloscope");

        Assert.Equal(Theme.Light.Colors.Background, app.Glass[0, 0]);
        Assert.Equal(0, app.TornRefreshes);
    }

    [Fact]
    public void The_supply_follows_its_controls()
    {
        using var app = TestApp.Start(new BenchSupply());

        Visit(app, "5 V");
        Assert.Equal(5, app.Find<Gauge>("Volts").Value, tolerance: 0.01);
        Visit(app, "24 V");
        Assert.Equal(20, app.Find<Gauge>("Volts").Value, tolerance: 0.01);
        Assert.IsType<Label>(app.Find("Current limit"));
        Visit(app, "Output");
        Assert.Equal(0, app.Find<Gauge>("Volts").Value);
    }

    [Fact]
    public void The_oscilloscope_runs_cleanly_on_a_slow_bus_and_sends_nothing_when_stopped()
    {
        using var app = TestApp.Start(new Oscilloscope(), new() { BusHz = SceneRun.RatedHz });

        app.Advance(TimeSpan.FromSeconds(3));
        app.Tap("Run");
        long updates = app.Updates;
        app.Advance(TimeSpan.FromSeconds(3));

        Assert.InRange(updates, 100, 200);
        Assert.Equal((updates, 0), (app.Updates, app.TornRefreshes));
    }

    private static void Visit(TestApp app, params string[] texts)
    {
        foreach (string text in texts)
        {
            app.Tap(text);
            app.Advance(TimeSpan.FromSeconds(3));
        }
    }
}
