namespace Porch.Widgets.Tests;

internal static class GlassColors
{
    /// <summary>The pixels of <paramref name="area"/> that show <paramref name="color"/>, within the glass's rounding.</summary>
    public static List<Point> PixelsOf(this TestApp app, Color color, Rect area)
    {
        var glass = app.Glass;
        bool Matches(Color seen) => Math.Abs(seen.R - color.R) + Math.Abs(seen.G - color.G) + Math.Abs(seen.B - color.B) < 24;
        return
        [
            .. from y in Enumerable.Range(area.Y, area.Height)
               from x in Enumerable.Range(area.X, area.Width)
               where Matches(glass[x, y])
               select new Point(x, y),
        ];
    }

    public static List<Point> PixelsOf(this TestApp app, Color color, Widget widget) => app.PixelsOf(color, widget.ScreenBounds);
}
