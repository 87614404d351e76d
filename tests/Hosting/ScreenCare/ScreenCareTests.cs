using Porch.Input;

namespace Porch.Hosting.Tests;

public sealed class ScreenCareTests : IDisposable
{
    private readonly StringWriter _trace = new();
    private readonly Button _button;
    private readonly TestApp _app;
    private int _clicks;

    public ScreenCareTests()
    {
        var board = Boards.With(
            $"{Boards.Spi4}, \"te\": 24, \"reset\": 27",
            """ "touch": { "chip": "xpt2046", "spi": "0.1", "irq": 17 }, """
            + """ "backlight": { "pwm": "0.0" }, "keys": { "16": "down" } """);
        _button = new Button("Start", () => _clicks++);
        _app = TestApp.Start(new Column { _button, new Button("Next"), new Button("Last") }, board with { Trace = _trace });
    }

    private ScreenCare Care => _app.ScreenCare;

    private double Light => _app.Chips().Panel.Brightness;

    public void Dispose()
    {
        _app.Dispose();
        _trace.Dispose();
    }

    [Fact]
    public void Nothing_happens_unless_a_time_is_set()
    {
        Wait(100);

        Assert.Equal((ScreenState.Awake, 1), (Care.State, Light));
        Assert.Equal(TimeSpan.MaxValue, _app.Simulation.Session.Tree.Timers.NextDue);
    }

    [Fact]
    public void It_dims_then_covers_then_sleeps_and_waking_undoes_it_all()
    {
        var states = new List<ScreenState>();
        var page = _app.Glass;
        _app.Finish(_app.Panel.SetBrightnessAsync(0.5));
        Care.StateChanged += states.Add;
        (Care.DimAfter, Care.ScreensaverAfter, Care.SleepAfter) = (Seconds(2), Seconds(4), Seconds(10));
        Care.Wake();

        Wait(3);
        Assert.Equal(0.1, Light, 0.001);
        Wait(2);
        var saver = _app.Glass;
        Wait(4);
        Assert.NotNull(saver.DifferenceFrom(page));
        Assert.NotNull(saver.DifferenceFrom(_app.Glass));
        Wait(2);
        Assert.Equal(0, Light);
        long transfers = _app.Chips().Transfers;
        Wait(100);
        Assert.Equal(transfers, _app.Chips().Transfers);
        Care.Wake();
        _app.Settle();
        Assert.Equal(0.5, Light, 0.001);
        _app.Finish(_app.Panel.SetBrightnessAsync(1));

        Assert.Null(_app.Glass.DifferenceFrom(page));
        Assert.Equal([ScreenState.Dimmed, ScreenState.Screensaver, ScreenState.Asleep, ScreenState.Awake], states);
        Assert.Equal(0, _app.TornRefreshes);
        Assert.Empty(_app.Violations);
    }

    [Theory]
    [InlineData(ScreenState.Dimmed)]
    [InlineData(ScreenState.Screensaver)]
    [InlineData(ScreenState.Asleep)]
    public void The_touch_key_or_turn_that_wakes_the_screen_does_nothing_else(ScreenState state)
    {
        _button.Focus();
        Action[] inputs = [() => _app.Tap(_button), () => _app.Press(Key.Enter), () => _app.Turn(1), () => _app.Press(Key.Down)];
        foreach (var input in inputs)
        {
            Rest(state);
            input();

            Assert.Equal((ScreenState.Awake, 0, true), (Care.State, _clicks, _button.FocusState != FocusState.None));
        }

        _app.Tap(_button);
        Assert.Equal(1, _clicks);
    }

    [Fact]
    public void A_second_tap_before_the_light_is_on_presses_nothing_either()
    {
        Rest(ScreenState.Asleep);
        var tree = _app.Simulation.Session.Tree;
        var middle = _button.ScreenBounds.Center;

        foreach (var kind in new[] { PointerKind.Down, PointerKind.Up, PointerKind.Down, PointerKind.Up })
        {
            tree.Route(new PointerSample(kind, middle, _app.Now));
        }

        _app.Settle();
        Assert.Equal((ScreenState.Awake, 0), (Care.State, _clicks));
    }

    [Fact]
    public void Nor_do_the_repeats_of_the_waking_key_or_the_rest_of_a_barcode()
    {
        var input = _app.Simulation.Session.Tree.Input;
        _button.Focus();
        Rest(ScreenState.Dimmed);
        input.Key(Key.Down);
        Wait(0.4);
        input.Key(Key.Down, isRepeat: true);
        Assert.True(_button.FocusState != FocusState.None);

        Rest(ScreenState.Dimmed);
        input.Key(Key.Character, "4");
        input.Key(Key.Character, "2");
        input.Key(Key.Enter);
        Assert.Equal(0, _clicks);

        _app.Press(Key.Enter);
        Assert.Equal(1, _clicks);
    }

    [Fact]
    public void Use_puts_off_the_rest_and_so_does_a_resting_finger()
    {
        Care.DimAfter = Seconds(2);
        Wait(1);
        Care.Wake();
        Wait(1.5);
        _app.TouchDown(_button);
        Wait(5);
        _app.TouchUp();
        Wait(1.5);
        Assert.Equal((ScreenState.Awake, 1), (Care.State, _clicks));

        Wait(0.6);
        Assert.Equal(ScreenState.Dimmed, Care.State);
        Care.DimAfter = null;
        _app.Settle();
        Assert.Equal((ScreenState.Awake, 1), (Care.State, Light));
    }

    [Fact]
    public void Sleep_and_waking_stay_120_ms_apart_however_fast_they_are_asked_for()
    {
        Care.StateChanged += state =>
        {
            if (state == ScreenState.Asleep && _app.Now < Seconds(2))
            {
                Care.Wake();
            }
        };
        Care.SleepAfter = Seconds(0.3);

        Wait(8);

        double[] times = [.. new WireLog(_trace).Commands.Where(command => command.Code is "10" or "11").Select(each => each.Ms)];
        Assert.True(times.Length > 6);
        Assert.All(times.Zip(times.Skip(1)), pair => Assert.True(pair.Second - pair.First >= 120));
        Assert.Empty(_app.Violations);
    }

    [Fact]
    public void An_app_brings_its_own_screensaver()
    {
        var clock = new Label("12:30");
        Configure(Care, clock);

        Wait(301);

        Assert.True(clock.IsAttached);
        Assert.Null(FreshPaint.DifferenceOnGlassOf(_app));
        _app.Tap(new Point(5, 5));
        Assert.False(clock.IsAttached);
    }

    [Fact]
    public async Task The_usual_screensaver_is_a_dim_mark_on_black()
    {
        Rest(ScreenState.Screensaver);
        Wait(4);

        await _app.VerifyGlass("screensaver");
    }

    [Fact]
    public void Impossible_settings_are_refused()
    {
        Assert.Throws<ArgumentOutOfRangeException>(() => Care.SleepAfter = TimeSpan.Zero);
        Assert.Throws<ArgumentOutOfRangeException>(() => Care.DimLevel = double.NaN);
        Assert.Throws<ArgumentNullException>(() => Care.Screensaver = null);
        Care.SleepAfter = TimeSpan.MaxValue;
        Wait(1);
        Assert.Equal(ScreenState.Awake, Care.State);
    }

    private static void Configure(ScreenCare care, Label clock)
    {
        care.DimAfter = TimeSpan.FromMinutes(1);
        care.ScreensaverAfter = TimeSpan.FromMinutes(5);
        care.SleepAfter = TimeSpan.FromMinutes(30);
        care.Screensaver = new DriftingScreensaver(clock);
    }

    private static TimeSpan Seconds(double seconds) => TimeSpan.FromSeconds(seconds);

    private void Wait(double seconds) => _app.Advance(Seconds(seconds));

    private void Rest(ScreenState state)
    {
        Care.DimAfter = state == ScreenState.Dimmed ? Seconds(2) : null;
        Care.ScreensaverAfter = state == ScreenState.Screensaver ? Seconds(2) : null;
        Care.SleepAfter = state == ScreenState.Asleep ? Seconds(2) : null;
        Wait(2.5);
        Assert.Equal(state, Care.State);
    }
}
