namespace Porch.Gallery;

/// <summary>The way to every other page.</summary>
internal sealed class Launcher(IEnumerable<Page> pages) : AppPage
{
    private Navigator Navigator => Navigator.Of(this)!;

    /// <summary>The launcher in a navigator, under <paramref name="app"/> if there is one.</summary>
    public static Navigator Create(IEnumerable<Page> pages, Widget? app = null)
    {
        var navigator = new Navigator(new Launcher(pages));
        if (app is not null)
        {
            navigator.Push(app);
        }

        return navigator;
    }

    protected override Widget Build(bool isLandscape)
    {
        var tiles = new Grid(columns: isLandscape ? 3 : 2, gap: 8)
        {
            new LaunchTile("Bench supply", Icons.Bolt, ThemeColor.Warning, () => Navigator.Push(new BenchSupply())),
            new LaunchTile("Oscilloscope", Icons.Wave, ThemeColor.Success, () => Navigator.Push(new Oscilloscope())),
            new LaunchTile("Check-in", Icons.User, ThemeColor.Accent, () => Navigator.Push(new CheckInKiosk())),
            new LaunchTile("Widgets", Icons.Grid, ThemeColor.Danger, () => ShowList("Widgets", "widgets/")),
            new LaunchTile("Tools", Icons.Settings, ThemeColor.Muted, () => ShowList("Tools", "tools/")),
            new LaunchTile("Benchmarks", Icons.Gauge, ThemeColor.Muted, () => ShowList("Benchmarks", "bench/")),
        };
        (tiles.Grow, tiles.ExtraRows) = (1, Track.Fraction());
        var theme = new Button(clicked: SwapTheme) { Name = "Theme", Icon = Icons.Sun, Emphasis = Emphasis.Quiet };
        return new Column(gap: 8, padding: 8) { Header("Porch", Caption("Gallery"), theme), tiles };
    }

    private void SwapTheme()
    {
        var other = Theme == Theme.Light ? Theme.Dark : Theme.Light;
        (Navigator.ThemeOverride, Navigator.Background) = (_ => other, ThemeColor.Background);
    }

    private void ShowList(string title, string prefix)
    {
        var navigator = Navigator;
        var listed = pages.Where(page => page.Name.StartsWith(prefix, StringComparison.Ordinal));
        var list = new ListView<Page>([.. listed.OrderBy(page => page.Name, StringComparer.Ordinal)])
        {
            ItemText = page => page.Title,
        };
        list.ItemActivated += page => navigator.Push(WithCloseButton(page.Create(), navigator));
        navigator.Push(list, title);
    }

    /// <summary>These pages are written to stand alone, so the way back floats in their top right corner.</summary>
    private static Overlay WithCloseButton(Widget page, Navigator navigator) =>
    [
        page,
        new Button(clicked: () => navigator.Pop())
        {
            Name = "Close",
            Icon = Icons.Close,
            Emphasis = Emphasis.Quiet,
            HorizontalAlignment = Alignment.End,
            VerticalAlignment = Alignment.Start,
        },
    ];
}
