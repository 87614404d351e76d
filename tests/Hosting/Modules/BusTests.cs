namespace Porch.Hosting.Tests;

/// <summary>The picture, the costs, the tear-free guarantee and hardware scrolling, on every bus and in every format.</summary>
public class BusTests
{
    // Odd in width, so that full rows and windows come in odd numbers of pixels.
    private const string Glass = "generic-135x240";

    public static TheoryData<string, int> BusesAndFormats
    {
        get
        {
            var cases = new TheoryData<string, int>();
            foreach (string bus in new[] { "spi4", "spi3", "8080-8", "8080-16" })
            {
                Array.ForEach([12, 16, 18], bits => cases.Add(bus, bits));
            }

            return cases;
        }
    }

    [Theory]
    [MemberData(nameof(BusesAndFormats))]
    public void Random_changes_and_scrolling_leave_the_right_picture_and_tear_only_if_counted(string bus, int bits)
    {
        // Slow enough that large updates come near the limit, where a wrong cost would tear.
        int hertz = bus switch { "8080-8" => 1_500_000, "8080-16" => 800_000, _ => 12_000_000 };
        var random = new Random(bits);
        var (screen, spot) = (new SampleScreen(), new Overlay { Width = 1, Height = 1 });
        using var trace = new StringWriter();
        var board = Boards.With($"{Boards.Bus(bus)}, \"te\": 24, \"hz\": {hertz}, \"bitsPerPixel\": {bits}", module: Glass);
        using var app = TestApp.Start(new Overlay { screen.Root, new Column { spot } }, board);

        app.Chips().Trace = trace;
        for (int step = 0; step < 3; step++)
        {
            screen.List.Offset += 7;
            app.Settle();
        }

        Assert.Equal(3, new WireLog(trace).Commands.Count(command => command.Code == "37"));
        Assert.Equal((0, 0), (app.TornRefreshes, app.OversizedUpdates));
        app.Chips().Trace = null;
        for (int step = 0; step < 6; step++)
        {
            var (torn, oversized) = (app.TornRefreshes, app.OversizedUpdates);
            app.Advance(TimeSpan.FromMicroseconds(random.Next(20_000)));
            (spot.Width, spot.Height) = (random.Next(135) | 1, random.Next(step % 3 == 2 ? 200 : 40) | 1);
            spot.Background = Color.FromRgb(random.Next(1 << 24));
            screen.List.Offset += random.Next(3) * 5;
            app.Settle();
            Assert.True(app.OversizedUpdates > oversized || app.TornRefreshes == torn);
        }

        Assert.InRange(app.OversizedUpdates, 0, 3);
        Assert.Equal(0, app.Simulation.Session.Updates[UpdateOutcome.Late]);
        var (shown, root) = (app.Glass, app.Root);
        app.Root = null;
        Assert.Null(shown.DifferenceFrom(Reduce(FreshPaint.Of(root, shown.Size, app.Theme), bits)));
        Assert.Empty(app.Violations);
    }

    [Theory]
    [MemberData(nameof(BusesAndFormats))]
    public void The_planners_costs_are_what_the_wire_takes(string bus, int bits)
    {
        var device = Boards.With($"{Boards.Bus(bus)}, \"bitsPerPixel\": {bits}").Device;
        var clock = new VirtualRuntime();
        using var board = new SimulatedBoard(Twin.Of(device), Rotation.None, clock);
        using var panel =
            new DriverFactory(device, board, clock, new TextLogger(TextWriter.Null)).CreateDisplay(null, null).Controller;
        panel.Start();

        foreach (var window in new Rect[] { new(3, 5, 7, 9), new(4, 6, 10, 10) })
        {
            var (cost, start) = (panel.Cost, clock.Now);
            panel.OpenWindow(window);
            panel.WritePixels(new ushort[window.Area]);

            long planned = (2 * cost.SetRange) + cost.BeginPixels + cost.Pixels((int)window.Area);
            Assert.InRange(clock.Now - start, planned - 6, planned);
        }
    }

    [Theory]
    [InlineData("spi4", 12, 1.5)]
    [InlineData("spi4", 18, 3)]
    [InlineData("spi3", 16, 2.25)]
    [InlineData("8080-16", 12, 2)]
    public void A_frame_takes_the_bytes_of_its_format(string bus, int bits, double bytesPerPixel)
    {
        using var app = TestApp.Start(new Overlay(), Boards.With($"{Boards.Bus(bus)}, \"bitsPerPixel\": {bits}", module: Glass));

        Assert.InRange(app.Chips().Bytes - (135 * 240 * bytesPerPixel), 0, 200);
    }

    [Theory]
    [InlineData("registers", 8.1)]
    [InlineData("lines", 90.8)]
    [InlineData("pins", 907.2)]
    public void Each_port_gives_the_same_picture_at_its_own_speed(string port, double milliseconds)
    {
        var board = Boards.With($"{Boards.Parallel8}, \"rd\": 23, \"cs\": 22, \"port\": \"{port}\"", module: Glass);
        using var app = TestApp.Start(new SampleScreen().Root, board);

        Assert.InRange(app.BusTime.TotalMilliseconds, 0.75 * milliseconds, 1.01 * milliseconds);
        Assert.Null(FreshPaint.DifferenceOnGlassOf(app));
        Assert.Equal("85 85 52", app.Finish(app.Panel.ReadIdAsync()).ToString());
        Assert.Empty(app.Violations);
    }

    [Theory]
    [InlineData(3)]
    [InlineData(11)]
    [InlineData(60)]
    public void The_register_port_keeps_the_write_cycle_however_fast_the_registers_are(int nanosPerWrite)
    {
        var board = Boards.With($"{Boards.Parallel16}, \"cs\": 22", module: Glass) with
        {
            Rewire = twin => twin with { Parallel = twin.Parallel with { RegisterWriteTime = nanosPerWrite } },
        };
        using var app = TestApp.Start(new SampleScreen().Root, board);

        Assert.Empty(app.Violations);
        Assert.InRange(app.BusTime.TotalNanoseconds / (135 * 240), 66, 185);
    }

    [Fact]
    public void An_oversized_update_on_a_parallel_bus_is_not_blamed_on_a_clock()
    {
        var screen = new Overlay();
        using var app = TestApp.Start(screen, Boards.With($"{Boards.Parallel16}, \"te\": 24, \"hz\": \"1 MHz\"", module: Glass));

        screen.Background = Color.White;
        app.Settle();

        Assert.Contains("\"refreshHz\"", Assert.Single(app.Log));
        Assert.DoesNotContain("bus clock", app.Log[0]);
    }

    private static Picture Reduce(Picture picture, int bits)
    {
        static byte Nibble(byte channel) => (byte)(((channel >> 4) * 0x11 & 0xFC) | (channel >> 6));
        var pixels = Enumerable.Range(0, picture.Size.Width * picture.Size.Height)
            .Select(i => picture[i % picture.Size.Width, i / picture.Size.Width]);
        return bits > 12
            ? picture
            : new Picture(picture.Size, [.. pixels.Select(c => new Color(Nibble(c.R), Nibble(c.G), Nibble(c.B)).Bgra)]);
    }
}
