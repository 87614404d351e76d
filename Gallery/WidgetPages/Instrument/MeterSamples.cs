namespace Porch.Gallery;

/// <summary>Gauges and level meters, each worked by a slider.</summary>
internal static class MeterSamples
{
    public static Widget[] Gauges()
    {
        var pressure = new Gauge
        {
            Maximum = 10,
            Value = 6.4,
            ShowsNeedle = true,
            ShowsTicks = true,
            Thickness = 5,
            Zones = [new(4, 7, ThemeColor.Success), new(7, 8.5, ThemeColor.Warning), new(8.5, 10, ThemeColor.Danger)],
            Readout = { Decimals = 1, Unit = "bar", Font = ThemeFont.Title },
        };
        var load = new Gauge
        {
            Value = 64, Caption = "Load", Thickness = 8, Width = 84, Readout = { Unit = "%", Font = ThemeFont.Title },
        };
        var oil = new Gauge
        {
            Value = 76,
            Caption = "Oil",
            Thickness = 6,
            Width = 84,
            Zones = [new(70, 85, ThemeColor.Warning), new(85, 100, ThemeColor.Danger)],
            Readout = { Unit = "°C", Font = ThemeFont.Title },
        };
        var slider = new Slider { Value = 64 };
        slider.ValueChanged += value => (pressure.Value, load.Value, oil.Value) = (value / 10, value, 50 + (value * 0.4));
        return
        [
            new Row { Justify = Justify.SpaceEvenly, Wraps = true, Children = { pressure, new Row(gap: 8) { load, oil } } },
            slider,
        ];
    }

    public static Widget[] LevelMeters()
    {
        var input = new LevelMeter
        {
            Minimum = -60,
            Maximum = 0,
            Color = ThemeColor.Success,
            Zones = [new(-18, -6, ThemeColor.Warning), new(-6, 0, ThemeColor.Danger)],
            PeakHold = TimeSpan.FromSeconds(2),
        };
        var smooth = new LevelMeter
        {
            Minimum = -60, Maximum = 0, Segments = 0, Thickness = 10, Color = input.Color, Zones = input.Zones,
        };
        var bands = new Row(gap: 6) { Justify = Justify.SpaceBetween, Height = 94 };
        foreach (double level in (double[])[50, 75, 92, 68, 58, 66, 42, 25])
        {
            var band = new LevelMeter
            {
                Axis = Axis.Vertical, Segments = 12, Thickness = 22, PeakHold = Timeout.InfiniteTimeSpan,
            };
            band.Value = level + 18;
            band.Value = level;
            bands.Add(band);
        }

        var slider = new Slider { Minimum = -60, Maximum = 0 };
        slider.ValueChanged += value => input.Value = smooth.Value = value;
        slider.Value = -3;
        slider.Value = -15;
        return
        [
            WidgetPage.Caption("Segments, or one smooth bar"), input, smooth, slider,
            WidgetPage.Caption("Upright, with the peaks kept"), bands,
        ];
    }
}
