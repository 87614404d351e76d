namespace Porch.Gallery;

/// <summary>A screen with no event handlers: every widget follows the model.</summary>
internal static class BindingSample
{
    public static Widget[] Create()
    {
        var heater = new Heater();
        var lamp = new Indicator().Bind(heater, m => m.IsOn, (i, v) => i.IsOn = v);
        var status = new Label().Bind(heater, m => m.IsOn ? $"Heating to {m.Target} °C" : "Off", (l, v) => l.Text = v);
        var power = new Switch("Power").BindTwoWay(heater, m => m.IsOn, (m, v) => m.IsOn = v);
        var target = new Slider { Step = 1 }.BindTwoWay(heater, m => m.Target, (m, v) => m.Target = (int)v);
        var save = new Button("Save as preset").BindCommand(heater.SaveCommand);
        var presets = new Row(gap: 8)
            .BindChildren(heater.Presets, degrees => new Button($"{degrees} °C", () => heater.Target = degrees));
        save.Emphasis = Emphasis.Primary;
        return
        [
            new Card { new Row(gap: 8) { lamp, status } },
            power, WidgetPage.Caption("The model stops at 80 °C"), target, save, presets,
        ];
    }
}
