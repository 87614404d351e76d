namespace Porch.Gallery;

/// <summary>Lamps, progress bars and spinners.</summary>
internal static class StatusSamples
{
    public static Widget[] Indicators()
    {
        var alarm = new Indicator("Over temperature")
        {
            IsOn = true, Blinks = true, Color = ThemeColor.Danger, Icon = Icons.Bell,
        };
        var lamps = new Card(gap: 12)
        {
            new Indicator("Ready") { IsOn = true },
            new Indicator("Output live") { IsOn = true, Color = ThemeColor.Warning, Icon = Icons.Bolt },
            alarm,
            new Indicator("Remote control"),
            new Indicator("Not fitted") { IsEnabled = false },
        };
        return [lamps, new Switch("Alarm", isOn => alarm.IsOn = isOn) { IsOn = true }];
    }

    public static Widget[] ProgressBars()
    {
        var update = new ProgressBar { Maximum = 2048, Value = 1270 };
        var percent = new Readout { Value = 62, Unit = "%", Font = ThemeFont.Body.Bold() };
        update.ValueChanged += value => percent.Value = 100 * value / update.Maximum;
        return
        [
            new Card(gap: 8) { new Row { new Label("Updating firmware") { Grow = 1 }, percent }, update },
            new Button(
                "Next block",
                () => update.Value = update.Value == update.Maximum ? 0 : Math.Min(update.Value + 256, update.Maximum)),
            WidgetPage.Caption("Thick, thin and disabled"),
            new ProgressBar { Value = 85, Thickness = 18, Color = ThemeColor.Success },
            new ProgressBar { Value = 30, Thickness = 4, Color = ThemeColor.Warning },
            new ProgressBar { Value = 50, IsEnabled = false },
            WidgetPage.Caption("Right to left"),
            new ProgressBar { Value = 40, FlowDirection = FlowDirection.RightToLeft },
        ];
    }

    public static Widget[] Spinners()
    {
        var spinner = new Spinner { Width = 20 };
        var status = new Row(gap: 8) { spinner, new Label("Connecting") };
        var sizes = new Row
        {
            Justify = Justify.SpaceEvenly,
            Align = Alignment.Center,
            Height = 96,
            Children = { new Spinner { Width = 20 }, new Spinner { Color = ThemeColor.Success }, new Spinner { Width = 56 } },
        };
        return [new Card { sizes }, new Switch("Busy", isOn => status.IsVisible = isOn) { IsOn = true }, status];
    }
}
