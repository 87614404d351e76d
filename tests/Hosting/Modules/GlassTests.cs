using Porch.Simulator;

namespace Porch.Hosting.Tests;

/// <summary>Generic glass: its sizes, rotations and overrides.</summary>
public class GlassTests
{
    [Theory]
    [InlineData(240, 320, 0, 0)]
    [InlineData(240, 240, 0, 0)]
    [InlineData(240, 280, 0, 20)]
    [InlineData(135, 240, 52, 40)]
    [InlineData(170, 320, 35, 0)]
    [InlineData(172, 320, 34, 0)]
    public void Each_size_is_right_in_all_four_rotations(int width, int height, int x, int y)
    {
        foreach (var rotation in Enum.GetValues<Rotation>())
        {
            var screen = new SampleScreen(rotation);
            var board = Boards.With($"{Boards.Spi4}, \"rotation\": {(int)rotation}", Touch, $"generic-{width}x{height}") with
            {
                Rewire = twin =>
                    twin with { Glass = new GlassSpec(width, height) { OffsetX = x, OffsetY = y, NeedsInversion = true } },
            };
            using var app = TestApp.Start(screen.Root, board);

            app.Tap("Step");

            Assert.Equal(1.111, screen.Volts.Value);
            Assert.Null(FreshPaint.DifferenceOnGlassOf(app));
            Assert.Empty(app.Violations);
        }
    }

    [Theory]
    [InlineData("\"invert\": false")]
    [InlineData("\"bgr\": true")]
    [InlineData("\"offsetX\": 53")]
    [InlineData("\"offsetY\": 38")]
    [InlineData("\"mirrorX\": true")]
    [InlineData("\"mirrorY\": true, \"offsetY\": 10")]
    public void An_override_cures_the_glass_that_needs_it_and_keeps_scrolling_clean(string keys)
    {
        const string Wiring = $"{Boards.Spi4}, \"te\": 24, \"hz\": \"15 MHz\"";
        var cured = Boards.With($"{Wiring}, {keys}", module: "generic-135x240");
        var uncured = Boards.With(Wiring, module: "generic-135x240") with { Rewire = _ => Twin.Of(cured.Device) };
        var screen = new SampleScreen();
        using var wrong = TestApp.Start(new SampleScreen().Root, uncured);
        using var app = TestApp.Start(screen.Root, cured);

        for (int step = 0; step < 20; step++)
        {
            screen.List.Offset += 11;
            app.Settle();
        }

        Assert.NotNull(FreshPaint.DifferenceOnGlassOf(wrong));
        Assert.Null(FreshPaint.DifferenceOnGlassOf(app));
        Assert.Equal((0, 0), (app.TornRefreshes, app.OversizedUpdates));
        Assert.Empty(app.Violations);
    }

    [Theory]
    [InlineData("spi4")]
    [InlineData("spi3")]
    public void With_no_chip_select_the_clock_idles_high_before_the_reset(string bus)
    {
        using var trace = new StringWriter();
        var board = Boards.With($"{Boards.Bus(bus)}, \"cs\": \"none\", \"reset\": 27") with { Trace = trace };
        using var app = TestApp.Start(new SampleScreen().Root, board);

        Assert.StartsWith("{\"t\":0,\"end\"", trace.ToString());
        Assert.Null(FreshPaint.DifferenceOnGlassOf(app));
        Assert.Empty(app.Violations);
    }

    [Fact]
    public void With_no_chip_select_mode_0_is_caught()
    {
        using var app = TestApp.Start(new SampleScreen().Root, Boards.With($"{Boards.Spi4}, \"cs\": \"none\", \"spiMode\": 0"));

        Assert.StartsWith("WrongSpiMode", app.Violations[0]);
    }

    private static string Touch => """ "touch": { "chip": "xpt2046", "spi": "0.1", "irq": 17 } """;
}
