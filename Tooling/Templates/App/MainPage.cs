namespace Starter_App;

public sealed class MainPage : Column
{
    private readonly SimulatedHeater _heater;
    private readonly Label _status = new() { Font = ThemeFont.Caption.Bold() };
    private readonly Readout _target =
        new() { Name = "Target", Unit = "°C", Decimals = 0, TextAlignment = Alignment.Center, Grow = 1 };
    private readonly Gauge _gauge =
        new() { Maximum = SimulatedHeater.Hottest, Caption = "°C", Grow = 1, Readout = { Decimals = 1 } };

    public MainPage(SimulatedHeater heater)
        : base(gap: 8, padding: 8)
    {
        _heater = heater;
        Add(new Row
        {
            new Column { Grow = 1, Children = { new Label("Heater") { Font = ThemeFont.Title }, _status } },
            new Switch(toggled: isOn => heater.IsOn = isOn) { Name = "Power", IsOn = heater.IsOn },
        });
        Add(_gauge);
        Add(new Card(gap: 4)
        {
            new Label("Set to") { Font = ThemeFont.Caption, Color = ThemeColor.Muted },
            new Row(gap: 8)
            {
                new Button(clicked: () => Adjust(-1)) { Name = "Cooler", Icon = Icons.Minus, Repeats = true },
                _target,
                new Button(clicked: () => Adjust(+1)) { Name = "Warmer", Icon = Icons.Plus, Repeats = true },
            },
        });
    }

    protected override void OnAttached()
    {
        Adjust(0);
        ShowReading();
        Every(TimeSpan.FromMilliseconds(100), ShowReading);
    }

    private void Adjust(double degrees)
    {
        _heater.Target += degrees;
        _target.Value = _heater.Target;
    }

    private void ShowReading()
    {
        _gauge.Value = _heater.Read();
        (_status.Text, _status.Color) = (_gauge.Value - _heater.Target) switch
        {
            _ when !_heater.IsOn => ("Off", ThemeColor.Muted),
            < -0.5 => ("Heating", ThemeColor.Warning),
            > 0.5 => ("Cooling", ThemeColor.Warning),
            _ => ("Ready", ThemeColor.Success),
        };
    }
}
