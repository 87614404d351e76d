namespace Porch.Widgets.Tests;

internal static class GlassExtensions
{
    public static Color[] PixelsIn(this Picture glass, Rect area) =>
        [.. from y in Enumerable.Range(area.Y, area.Height) from x in Enumerable.Range(area.X, area.Width) select glass[x, y]];

    /// <summary>The smallest rectangle around every pixel that is not <paramref name="background"/>.</summary>
    public static Rect BoundsOfAllBut(this Picture glass, Color background) => glass.PixelsIn(new Rect(glass.Size))
        .Index()
        .Where(pixel => pixel.Item != background)
        .Aggregate(default(Rect), (bounds, pixel) =>
            bounds.Union(new Rect(pixel.Index % glass.Size.Width, pixel.Index / glass.Size.Width, 1, 1)));
}
