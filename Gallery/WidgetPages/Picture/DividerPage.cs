namespace Porch.Gallery;

internal static class DividerPage
{
    public static Widget[] Samples()
    {
        var settings = new Card(gap: 2) { new Switch("Beep"), new Divider(), new Switch("Dim when idle") { IsOn = true } };
        var figures = new Row(gap: 8)
        {
            Figure("Min", "11.98"), new Divider(), Figure("Mean", "12.00"), new Divider(), Figure("Max", "12.03"),
        };
        var heading = new Label("Last hour") { Font = ThemeFont.Body.Bold(), Margin = new Insets(0, 8, 0, 0) };
        return [settings, heading, new Divider { Thickness = 2, Color = ThemeColor.Accent }, new Card { figures }];
    }

    private static Column Figure(string name, string value) =>
        new() { Grow = 1, Align = Alignment.Center, Children = { WidgetPage.Caption(name), new Label(value) } };
}
