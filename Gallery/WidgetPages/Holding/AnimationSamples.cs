namespace Porch.Gallery;

internal static class AnimationSamples
{
    public static Widget[] Tweens()
    {
        var volts = new Readout { Unit = "V", Decimals = 2, Value = 5 };
        var bar = new ProgressBar { Maximum = 12, Value = 5 };
        var card = new Card(gap: 6) { WidgetPage.Caption("Output"), volts, bar };
        Animation? ramp = null;

        async void RampTo(double target)
        {
            ramp?.Stop();
            ramp = card.Animate(volts.Value, target, TimeSpan.FromSeconds(0.6), value => volts.Value = bar.Value = value);
            if (await ramp)
            {
                await volts.Animate(ThemeColor.Success, ThemeColor.Text, TimeSpan.FromSeconds(1), color => volts.Color = color);
            }
        }

        var targets = new Row(gap: 8)
        {
            new Button("0 V", () => RampTo(0)) { Grow = 1 },
            new Button("5 V", () => RampTo(5)) { Grow = 1 },
            new Button("12 V", () => RampTo(12)) { Grow = 1 },
        };
        return [card, WidgetPage.Caption("Ramp to"), targets];
    }
}
