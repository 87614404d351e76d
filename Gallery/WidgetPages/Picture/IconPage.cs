namespace Porch.Gallery;

internal static class IconPage
{
    private const int IconsInRow = 8;

    private static Shape[] Set =>
    [
        Icons.Check, Icons.Close, Icons.Plus, Icons.Minus, Icons.ChevronLeft, Icons.ChevronRight, Icons.ChevronUp,
        Icons.ChevronDown, Icons.ArrowLeft, Icons.ArrowRight, Icons.ArrowUp, Icons.ArrowDown, Icons.Backspace, Icons.Shift,
        Icons.Enter, Icons.Keyboard, Icons.Eye, Icons.EyeOff, Icons.Power, Icons.Play, Icons.Pause, Icons.Stop, Icons.Refresh,
        Icons.Home, Icons.Menu, Icons.Grid, Icons.Settings, Icons.Search, Icons.Edit, Icons.Trash, Icons.Download, Icons.Info,
        Icons.Warning, Icons.Bell, Icons.Lock, Icons.Calendar, Icons.Clock, Icons.User, Icons.Picture, Icons.Bolt, Icons.Wave,
        Icons.Chart, Icons.Gauge, Icons.Thermometer, Icons.Battery, Icons.Wifi, Icons.Sun, Icons.Moon,
    ];

    public static Widget[] Samples()
    {
        var drop = Shape.Stroked("M12 3c4 5 6 8 6 12a6 6 0 0 1-12 0c0-4 2-7 6-12z");
        var row = new Row(gap: 8)
        {
            new Icon(Icons.Bolt) { Size = 48, Color = ThemeColor.Warning },
            new Icon(drop) { Size = 48, Color = ThemeColor.Accent },
        };
        row.Add(new Column(gap: 4) { Grow = 1, Justify = Justify.Center, Children = { Few(size: 20), Few(size: 16) } });

        var set = new Column(gap: 8);
        foreach (var shapes in Set.Chunk(IconsInRow))
        {
            set.Add(Spread(shapes.Select(shape => new Icon(shape))));
        }

        return [set, new Divider(), row];
    }

    private static Row Few(int size) => Spread(
        new[] { Icons.Home, Icons.Settings, Icons.Calendar, Icons.Warning }
            .Select(shape => new Icon(shape) { Size = size, Width = 24, Color = ThemeColor.Muted }));

    private static Row Spread(IEnumerable<Icon> icons)
    {
        var row = new Row { Justify = Justify.SpaceBetween };
        foreach (var icon in icons)
        {
            row.Add(icon);
        }

        return row;
    }
}
