using Porch.Input;
using Porch.Simulator;

namespace Porch.Hosting.Tests;

public class ControlsTests
{
    private const string Display = "\"display\": { \"module\": \"generic-240x320\", \"spi\": \"0.0\", \"dc\": 25 }";

    private static readonly TestOptions Sample =
        new() { Device = DeviceFile.Parse(Repository.Read("devices/encoder.json"), "f") };

    [Fact]
    public void The_encoder_and_its_button_work_a_slider_and_a_button()
    {
        int clicks = 0;
        var slider = new Slider { Minimum = 0, Maximum = 500, Step = 1 };
        using var app = TestApp.Start(new Column { slider, new Button("Go", () => clicks++) }, Sample);
        app.Turn(1);
        app.Press(Key.Enter);
        app.Turn(300);
        app.Turn(-23);
        Assert.Equal((277, FocusState.Editing), (slider.Value, slider.FocusState));

        app.Press(Key.Escape);
        Assert.Equal(FocusState.Visible, slider.FocusState);
        app.Press(Key.Down);
        app.Press(Key.Enter);
        Assert.Equal(1, clicks);
    }

    [Fact]
    public void What_the_board_has_pins_for_goes_through_them_and_the_rest_is_a_keyboard()
    {
        var recorder = new Recorder();
        var deaf = new EdgeFaults { LostShare = 1 };
        using var app = TestApp.Start(
            recorder, Sample with { Rewire = twin => twin with { Keys = twin.Keys with { Faults = deaf } } });
        app.Turn(2);
        foreach (var key in new[] { Key.Enter, Key.Escape, Key.Up, Key.F1, Key.F2 })
        {
            app.Press(key);
        }

        Assert.Equal([Key.F2], recorder.Keys);
    }

    [Fact]
    public void A_script_keeps_its_order_across_pins_and_the_keyboard()
    {
        var recorder = new Recorder();
        using var app = TestApp.Start(recorder, Sample);
        var steps = Script.Parse("turn 2\nkey home\nkey escape\nkey F1\nkey end\nkey enter", "script");
        var playback = new ScriptPlayer(app.Simulation, steps).Start();
        app.Advance(TimeSpan.FromSeconds(2));

        Assert.True(playback.IsDone);
        Assert.Equal([Key.Turn, Key.Turn, Key.Home, Key.Escape, Key.F1, Key.End, Key.Enter], recorder.Keys);
    }

    [Fact]
    public void Repeats_do_not_pile_up_behind_a_busy_UI()
    {
        var recorder = new Recorder();
        using var app = TestApp.Start(recorder, Sample);
        app.Simulation.Session.StopUi();
        app.Simulation.Board.Chips.Keys.Push(pin: 20, hold: 2_000_000_000);
        app.Advance(TimeSpan.FromSeconds(3));
        app.Simulation.Session.StartUi();
        app.Settle();

        Assert.Equal([Key.Down], recorder.Keys);
    }

    [Theory]
    [InlineData("\"encoder\": { \"a\": 5 }", "encoder.b is missing")]
    [InlineData("\"encoder\": { \"a\": 5, \"b\": 25 }", "encoder.b cannot use GPIO25: display.dc has it")]
    [InlineData("\"keys\": { \"5\": \"up\", \"GPIO5\": \"down\" }", "cannot use GPIO5")]
    [InlineData("\"keys\": { \"5\": \"entre\" }", "Did you mean \"enter\"?")]
    [InlineData("\"keys\": { \"up\": 5 }", "must be a GPIO number")]
    [InlineData("\"keys\": [5, 6]", "keys must be pins and key names")]
    public void Wrong_wiring_is_refused_with_its_cause(string section, string cause) => Assert.Contains(
        cause, Assert.Throws<PorchConfigurationException>(() => DeviceFile.Parse($"{{ {Display}, {section} }}", "f")).Message);

    private sealed class Recorder : Widget
    {
        public List<Key> Keys { get; } = [];

        protected override void OnKey(KeyEvent e) => Keys.Add(e.Key);
    }
}
