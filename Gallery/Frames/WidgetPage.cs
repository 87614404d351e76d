namespace Porch.Gallery;

/// <summary>The frame that every <c>widgets/</c> page shares: a title above its samples.</summary>
internal static class WidgetPage
{
    /// <summary>The page <c>widgets/NAME</c>, whose samples scroll if they do not fit.</summary>
    public static Page Of(string name, Func<Widget[]> samples) => Filled(name, () =>
    {
        var column = new Column(gap: 8, padding: new Insets(8, 0, 8, 8));
        Array.ForEach(samples(), column.Add);
        return new ScrollView(column);
    });

    /// <summary>The page <c>widgets/NAME</c>, with one sample that takes all the space.</summary>
    public static Page Filled(string name, Func<Widget> sample) => new($"widgets/{name}", () =>
    {
        var body = sample();
        body.Grow = 1;
        return new Column
        {
            new Label(Page.TitleOf(name)) { Font = ThemeFont.Title, Height = 40, Padding = new Insets(8, 0) },
            body,
        };
    });

    /// <summary>A small heading between samples.</summary>
    public static Label Caption(string text) => new(text) { Font = ThemeFont.Caption, Color = ThemeColor.Muted };
}
