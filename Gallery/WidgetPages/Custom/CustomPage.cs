namespace Porch.Gallery;

internal static class CustomPage
{
    public static Widget[] Samples() => [Fan("Intake", 2), Fan("Exhaust", 4)];

    private static Card Fan(string name, int level)
    {
        var speed = new Readout { Value = level, Decimals = 0, Unit = "of 5", Font = ThemeFont.Title };
        var fan = new FanSpeed { Name = $"{name} fan", Level = level };
        fan.PropertyChanged += (_, _) => speed.Value = fan.Level;
        return new Card { new Row { new Label(name) { Grow = 1 }, speed }, fan };
    }
}
