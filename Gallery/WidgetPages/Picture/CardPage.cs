namespace Porch.Gallery;

internal static class CardPage
{
    public static Widget[] Samples()
    {
        var output = new Card(gap: 2)
        {
            Gradient = new ThemeGradient(ThemeColor.Accent, ThemeColor.Success, Angle: 120),
            Children =
            {
                new Label("Output") { Color = ThemeColor.OnAccent },
                new Label("12.000 V") { Color = ThemeColor.OnAccent, Font = ThemeFont.Display },
            },
        };
        var notice = new Row(gap: 8) { new Icon(Icons.Warning) { Color = ThemeColor.Warning }, new Label("Calibration is due") };
        var alert = new Card { Border = ThemeColor.Warning, Children = { notice } };
        var readings = new Row(gap: 8) { Reading("Current", "0.482 A"), Reading("Power", "5.78 W") };
        return [output, readings, alert, new Card { new Switch("Remote sense") }];
    }

    private static Card Reading(string name, string value) =>
        new(gap: 2) { Grow = 1, Children = { WidgetPage.Caption(name), new Label(value) { Font = ThemeFont.Title } } };
}
