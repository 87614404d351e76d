namespace Porch.Layout.Tests;

public class OrientationTests
{
    [Theory]
    [InlineData(Rotation.None, 0, 0, 240)]
    [InlineData(Rotation.Clockwise90, 239, 0, 320)]
    [InlineData(Rotation.Clockwise180, 239, 319, 240)]
    [InlineData(Rotation.Clockwise270, 0, 319, 320)]
    public void The_top_left_corner_goes_round_the_glass_clockwise(Rotation rotation, int x, int y, int uprightWidth)
    {
        var orientation = new Orientation(new Size(240, 320), rotation);

        Assert.Equal(new Point(x, y), orientation.ToNative(default(Point)));
        Assert.Equal(uprightWidth, orientation.Upright.Width);
    }

    [Fact]
    public void Every_pixel_has_one_native_place_and_comes_back() => Seeded.ForAll(cases: 200, property: random =>
    {
        var orientation = Next(random);
        Point[] upright = [.. RectTests.PixelsOf(new Rect(orientation.Upright))];

        Assert.Equal(
            RectTests.PixelsOf(new Rect(orientation.Native)).ToHashSet(), upright.Select(orientation.ToNative).ToHashSet());
        Assert.Equal(upright, upright.Select(orientation.ToNative).Select(orientation.ToUpright));
    });

    [Fact]
    public void A_rectangle_turns_with_its_pixels() => Seeded.ForAll(random =>
    {
        var (orientation, rect) = (Next(random), random.NextRect());

        Assert.Equal(
            RectTests.PixelsOf(rect).Select(orientation.ToNative).ToHashSet(),
            RectTests.PixelsOf(orientation.ToNative(rect)).ToHashSet());
    });

    private static Orientation Next(Random random) =>
        new(new Size(random.Next(1, 12), random.Next(1, 12)), random.OneOf(Enum.GetValues<Rotation>()));
}
