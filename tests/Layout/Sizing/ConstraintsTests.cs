namespace Porch.Layout.Tests;

public class ConstraintsTests
{
    [Theory]
    [InlineData(-1, 5, 0, 5, "No width")]
    [InlineData(6, 5, 0, 5, "width 6 to 5")]
    [InlineData(0, 5, Constraints.Unbounded, Constraints.Unbounded, "No height")]
    public void Impossible_limits_name_the_side(int minWidth, int maxWidth, int minHeight, int maxHeight, string says) =>
        Assert.Contains(
            says, Assert.Throws<ArgumentException>(() => new Constraints(minWidth, maxWidth, minHeight, maxHeight)).Message);

    [Fact]
    public void Deflating_stops_at_nothing_and_leaves_no_limit_as_it_is() =>
        Assert.Equal(
            new Constraints(0, 10, 20, Constraints.Unbounded), new Constraints(5, 20, 30, Constraints.Unbounded).Deflate(5));

    [Fact]
    public void Only_one_size_is_tight()
    {
        var tight = Constraints.Tight(new Size(3, 4));

        Assert.True(tight.IsTight);
        Assert.False(tight.With(Axis.Vertical, 4, 5).IsTight);
        Assert.Equal(new Constraints(0, 3, 0, 4), tight.Loosen());
    }

    [Fact]
    public void Constraining_gives_the_nearest_allowed_size() => Seeded.ForAll(random =>
    {
        var (constraints, size) = (Next(random), new Size(random.Next(-5, 40), random.Next(-5, 40)));
        static int Nearest(int min, int max, int to) =>
            Enumerable.Range(min, 60).Where(each => each <= max).MinBy(each => Math.Abs(each - to));

        Assert.Equal(
            new Size(
                Nearest(constraints.MinWidth, constraints.MaxWidth, size.Width),
                Nearest(constraints.MinHeight, constraints.MaxHeight, size.Height)),
            constraints.Constrain(size));
    });

    [Fact]
    public void A_box_keeps_its_own_limits_as_far_as_its_parent_has_room() => Seeded.ForAll(random =>
    {
        var (allowed, own) = (Next(random), Next(random));
        var rule = new AxisRule(own.MinWidth, own.MaxWidth, random.OneOf(Enum.GetValues<Alignment>()));

        var narrowed = new BoxRules(rule, rule).Narrow(allowed);

        Assert.Equal(Math.Min(allowed.MaxWidth, own.MaxWidth), narrowed.MaxWidth);
        Assert.True(narrowed.MinWidth >= Math.Min(own.MinWidth, allowed.MaxWidth));
    });

    private static Constraints Next(Random random)
    {
        int width = random.Next(20), height = random.Next(20);
        int From(int min) => random.OneOf(min, min + random.Next(20), Constraints.Unbounded);
        return new Constraints(width, From(width), height, From(height));
    }
}
