namespace Porch.Gallery;

internal static class NavigationSamples
{
    public static Widget Tabs()
    {
        var output = Readings(("Voltage", 12.003, "V"), ("Current", 0.482, "A"));
        var limits = Readings(("Most voltage", 15, "V"), ("Most current", 1.5, "A"));
        var about = new Label("A linear bench supply with one channel.") { Padding = 12, VerticalAlignment = Alignment.Start };
        return new Tabs { { "Output", output }, { "Limits", limits }, { "About", about } };
    }

    public static Widget Carousel() => new Carousel
    {
        Step("1", "Connect", "Plug the leads into the red and black posts."),
        Step("2", "Set limits", "Choose the most that your circuit can take."),
        Step("3", "Switch on", "The output stays off until you press it."),
    };

    public static Widget Navigator()
    {
        var menu = new ListView<string>(["Display", "Network", "Calibration", "About"]) { ShowsSelection = false };
        var navigator = new Navigator(menu, "Settings");
        menu.ItemActivated += topic => navigator.Push(TopicPage(topic, done: () => navigator.Pop()), topic);
        return navigator;
    }

    private static Column TopicPage(string topic, Action done) => new(gap: 12, padding: 12)
    {
        new Card(gap: 4) { WidgetPage.Caption(topic), new Label("Go back by the chevron, the button or Escape.") },
        new Button("Done", done) { Emphasis = Emphasis.Primary },
    };

    private static ScrollView Readings(params (string Name, double Value, string Unit)[] readings)
    {
        var column = new Column(gap: 8, padding: 8);
        foreach (var (name, value, unit) in readings)
        {
            column.Add(new Card { WidgetPage.Caption(name), new Readout { Value = value, Unit = unit, Decimals = 3 } });
        }

        return new ScrollView(column);
    }

    private static Card Step(string number, string title, string text) => new(gap: 6)
    {
        Margin = new Insets(8, 0),
        Padding = 16,
        Justify = Justify.Center,
        Children =
        {
            new Label(number) { Font = ThemeFont.Display, Color = ThemeColor.Accent, TextAlignment = Alignment.Center },
            new Label(title) { Font = ThemeFont.Title, TextAlignment = Alignment.Center },
            new Label(text) { Color = ThemeColor.Muted, TextAlignment = Alignment.Center },
        },
    };
}
