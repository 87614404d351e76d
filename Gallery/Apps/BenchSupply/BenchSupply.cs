namespace Porch.Gallery;

/// <summary>The front panel of a bench power supply.</summary>
internal sealed class BenchSupply : Overlay
{
    private static readonly TimeSpan ReadingPeriod = TimeSpan.FromMilliseconds(100);

    private readonly SimulatedSupply _supply = new();
    private readonly Label _mode = new() { Font = ThemeFont.Caption.Bold() };
    private readonly Readout _amps = new() { Unit = "A", Decimals = 3, Font = ThemeFont.Title };
    private readonly Readout _watts = new() { Unit = "W", Decimals = 2, Font = ThemeFont.Title };
    private readonly Readout _setting = new() { Unit = "V", Decimals = 1, Font = ThemeFont.Body.Bold(), TextAlignment = Alignment.End };
    private readonly Slider _slider = new() { Name = "Voltage", Maximum = SimulatedSupply.MaxVolts, Step = 0.1, Grow = 1 };
    private readonly Gauge _volts = new()
    {
        Maximum = SimulatedSupply.MaxVolts,
        Caption = "Volts",
        Grow = 1,
        Readout = { Decimals = 2, Font = ThemeFont.Heading with { Size = 26 } },
    };

    public BenchSupply()
    {
        _slider.ValueChanged += volts => _setting.Value = _supply.SetVolts = volts;
        _slider.Value = _supply.SetVolts;
        _setting.Width = 52;
        Add(new Column(gap: 8, padding: 8)
        {
            new Row
            {
                new Column { Grow = 1, Justify = Justify.Center, Children = { new Label("Bench supply") { Font = ThemeFont.Title }, _mode } },
                new Switch(toggled: isOn => _supply.IsOn = isOn) { Name = "Output", IsOn = _supply.IsOn },
            },
            new Row(gap: 8) { Grow = 1, Children = { _volts, new Column(gap: 8) { Width = 96, Justify = Justify.Center, Children = { Meter("Current", _amps), Meter("Power", _watts) } } } },
            new Card { Padding = new Insets(10, 2), Children = { new Row(gap: 2) { new Label("Set") { Color = ThemeColor.Muted }, _slider, _setting } } },
            new Row(gap: 8) { Preset(3.3), Preset(5), Preset(12), Preset(24) },
        });
    }

    protected override void OnAttached()
    {
        ShowReading();
        Every(ReadingPeriod, ShowReading);
    }

    private static Card Meter(string caption, Readout readout) =>
        new(gap: 2) { new Label(caption) { Font = ThemeFont.Caption, Color = ThemeColor.Muted }, readout };

    private Button Preset(double volts)
    {
        var button = new Button(FormattableString.Invariant($"{volts} V"), () => _slider.Value = volts) { Grow = 1 };
        _slider.ValueChanged += _ => Highlight();
        Highlight();
        return button;

        void Highlight() => button.Emphasis = _slider.Value == volts ? Emphasis.Primary : Emphasis.Neutral;
    }

    private void ShowReading()
    {
        _supply.Read();
        (_volts.Value, _amps.Value, _watts.Value) = (_supply.Volts, _supply.Amps, _supply.Volts * _supply.Amps);
        (_mode.Text, _mode.Color) = !_supply.IsOn ? ("Output off", ThemeColor.Muted)
            : _supply.IsLimiting ? ("Current limit", ThemeColor.Warning)
            : ("Constant voltage", ThemeColor.Success);
        _volts.Color = _supply.IsLimiting ? ThemeColor.Warning : ThemeColor.Accent;
    }
}
