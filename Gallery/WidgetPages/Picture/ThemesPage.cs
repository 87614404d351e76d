namespace Porch.Gallery;

internal static class ThemesPage
{
    public static Widget Create()
    {
        var preview = new Column(gap: 8, padding: 8) { Background = ThemeColor.Background };
        Theme? basis = null;
        Color? accent = null;
        void Apply() =>
            preview.ThemeOverride = theme => accent is { } color ? Theme.FromAccent(color, basis ?? theme) : basis ?? theme;

        var themes = new Row(gap: 4);
        foreach (var (name, theme) in new[] { ("Dark", Theme.Dark), ("Light", Theme.Light), ("Contrast", Theme.HighContrast) })
        {
            themes.Add(new Button(name, () =>
            {
                basis = theme;
                Apply();
            })
            {
                Grow = name.Length + 4,
                ThemeOverride = _ => theme,
            });
        }

        var accents = new Row(gap: 4);
        foreach (string code in new[] { "#E91E63", "#FF8C00", "#00A878", "#2979FF", "#7C4DFF" })
        {
            accents.Add(Swatch(Color.Parse(code), color =>
            {
                accent = color;
                Apply();
            }));
        }

        Array.ForEach([themes, accents, .. Samples()], preview.Add);
        return new ScrollView(preview);
    }

    private static Button Swatch(Color color, Action<Color> chosen) => new("", () => chosen(color))
    {
        Name = color.ToString(),
        Grow = 1,
        Emphasis = Emphasis.Primary,
        ThemeOverride = theme => Theme.FromAccent(color, theme),
    };

    private static Widget[] Samples()
    {
        var stop = new Button("Stop") { Emphasis = Emphasis.Danger };
        stop.ThemeOverride = theme => theme with { Radius = 20 };

        var start = new Button("Start") { Emphasis = Emphasis.Primary };
        var hold = new Button("Hold") { IsEnabled = false };
        start.Grow = hold.Grow = stop.Grow = 1;
        return
        [
            new Card { WidgetPage.Caption("Heater"), new Switch("Keep warm") { IsOn = true }, new Slider { Value = 60 } },
            new Row(gap: 4) { start, hold, stop },
        ];
    }
}
