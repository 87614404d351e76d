namespace Porch.Layout.Tests;

public class RectTests
{
    [Fact]
    public void The_right_and_bottom_edges_lie_outside()
    {
        var rect = new Rect(2, 3, 4, 5);

        Assert.True(rect.Contains(new Point(2, 3)) && rect.Contains(new Point(5, 7)));
        Assert.False(rect.Contains(new Point(6, 7)) || rect.Contains(new Point(5, 8)));
    }

    [Fact]
    public void An_intersection_holds_exactly_the_shared_pixels() => Seeded.ForAll(random =>
    {
        var (a, b) = (random.NextRect(), random.NextRect());

        Assert.Equal(PixelsOf(a).Intersect(PixelsOf(b)), PixelsOf(a.Intersect(b)));
        Assert.Equal(PixelsOf(a).Count(), a.Area);
    });

    [Fact]
    public void A_union_is_the_least_rectangle_around_all_pixels() => Seeded.ForAll(random =>
    {
        var (a, b) = (random.NextRect(), random.NextRect());
        Point[] pixels = [.. PixelsOf(a), .. PixelsOf(b)];

        Assert.Equal(pixels.Length == 0, a.Union(b).IsEmpty);
        if (pixels.Length > 0)
        {
            var around =
                Rect.FromEdges(pixels.Min(p => p.X), pixels.Min(p => p.Y), pixels.Max(p => p.X) + 1, pixels.Max(p => p.Y) + 1);
            Assert.Equal(around, a.Union(b));
        }
    });

    [Fact]
    public void Deflating_undoes_inflating_and_stops_at_nothing()
    {
        var (rect, insets) = (new Rect(10, 20, 30, 40), new Insets(1, 2, 3, 4));

        Assert.Equal(new Rect(9, 18, 34, 46), rect.Inflate(insets));
        Assert.Equal(rect, rect.Inflate(insets).Deflate(insets));
        Assert.Equal(default, rect.Deflate(25).Size);
    }

    [Theory]
    [InlineData(4, 3)]
    [InlineData(5, 2)]
    [InlineData(13, -2)]
    public void Centring_rounds_toward_the_start_whether_or_not_it_fits(int side, int start) =>
        Assert.Equal(new Rect(start, start, side, side), new Rect(0, 0, 10, 10).Centered(new Size(side, side)));

    [Fact]
    public void Mirroring_flips_every_pixel() => Seeded.ForAll(random =>
    {
        var rect = random.NextRect();

        Assert.Equal(
            PixelsOf(rect).Select(p => p with { X = 19 - p.X }).ToHashSet(), PixelsOf(rect.MirrorWithin(20)).ToHashSet());
    });

    internal static IEnumerable<Point> PixelsOf(Rect rect) =>
        from y in Enumerable.Range(rect.Y, Math.Max(0, rect.Height))
        from x in Enumerable.Range(rect.X, Math.Max(0, rect.Width))
        select new Point(x, y);
}
