namespace Porch.Layout.Tests;

public class FlexLayoutTests
{
    private static readonly FlexLayout Row = new(Axis.Horizontal, 0, Justify.Start);

    [Theory]
    [InlineData(Justify.Start, 0, 22)]
    [InlineData(Justify.Center, 30, 52)]
    [InlineData(Justify.End, 60, 82)]
    [InlineData(Justify.SpaceBetween, 0, 82)]
    [InlineData(Justify.SpaceEvenly, 20, 62)]
    public void Spare_space_is_justified(Justify justify, int first, int second)
    {
        Box[] boxes = [new(20), new(5) { IsVisible = false }, new(18)];

        new FlexLayout(Axis.Horizontal, 2, justify).Arrange(boxes, new Rect(0, 0, 100, 10));

        Assert.Equal([first, null, second], boxes.Select(box => box.Slot?.X));
    }

    [Fact]
    public void Growing_children_divide_what_is_left_whatever_their_content() =>
        Assert.Equal([10, 30, 60], WidthsIn(100, new(10), new(70) { Grow = 1 }, new(5) { Grow = 2 }));

    [Fact]
    public void With_no_limit_growing_children_take_their_natural_length() =>
        Assert.Equal(new Size(80, 12), Row.Measure([new Box(10), new Box(70, 12) { Grow = 1 }], Constraints.None));

    [Fact]
    public void Children_shrink_in_proportion_to_their_length_down_to_their_minimum()
    {
        Assert.Equal([40, 20, 40], WidthsIn(100, new(80) { Shrink = 1 }, new(40) { Shrink = 1 }, new(40)));
        Assert.Equal([30, 30, 40], WidthsIn(100, new(80) { Shrink = 1 }, new(40) { Shrink = 1, MinWidth = 30 }, new(40)));
    }

    [Fact]
    public void A_row_is_as_tall_as_its_children_at_the_widths_that_they_get() =>
        Assert.Equal(
            30, Row.Measure([new Box(60), new Box(100) { Shrink = 1, Reflows = true }], new Constraints(0, 100, 0, 500)).Height);

    [Fact]
    public void Very_long_children_do_not_wrap_round_to_the_start()
    {
        Box[] boxes = [.. Enumerable.Range(0, 100).Select(_ => new Box(Rect.Farthest))];

        Row.Arrange(boxes, new Rect(0, 0, 100, 10));

        Assert.All(boxes.Skip(1), box => Assert.InRange(box.Slot.Value.X, 100, int.MaxValue - Rect.Farthest));
    }

    [Fact]
    public void Children_keep_order_gaps_and_limits_and_overflow_only_when_they_must() => Seeded.ForAll(random =>
    {
        var (boxes, gap, area) = (random.NextBoxes(), random.Next(6), new Rect(3, 4, random.Next(400), 50));
        Box[] shown = [.. boxes.Where(box => box.IsVisible)];

        new FlexLayout(Axis.Horizontal, gap, random.OneOf(Enum.GetValues<Justify>())).Arrange(boxes, area);

        Assert.All(boxes, box => Assert.Equal(box.IsVisible, box.Slot is not null));
        Assert.All(shown, box => Assert.InRange(box.Slot.Value.Width, box.MinWidth, box.MaxWidth));
        Assert.All(shown.Zip(shown.Skip(1)), pair => Assert.True(pair.First.Slot.Value.Right + gap <= pair.Second.Slot.Value.X));
        int least = shown.Sum(box => gap + (box.Grow > 0 || box.Shrink > 0 ? box.MinWidth : box.Natural.Width)) - gap;
        Assert.Equal(least <= area.Width, shown.All(box => area.Contains(box.Slot.Value)));
        if (least <= area.Width && shown.Any(box => box is { Grow: > 0, MaxWidth: Constraints.Unbounded }))
        {
            Assert.Equal(area.Width, shown.Sum(box => gap + box.Slot.Value.Width) - gap);
        }
    });

    [Fact]
    public void A_column_is_a_row_on_its_side() => Seeded.ForAll(random =>
    {
        var specs = random.NextBoxes().Select(box => (box.Natural, box.Grow, box.Shrink)).ToArray();
        Box[] across = [.. specs.Select(s => new Box(s.Natural.Width, s.Natural.Height) { Grow = s.Grow, Shrink = s.Shrink })];
        Box[] down = [.. specs.Select(s => new Box(s.Natural.Height, s.Natural.Width) { Grow = s.Grow, Shrink = s.Shrink })];
        var (row, length) = (new FlexLayout(Axis.Horizontal, 3, random.OneOf(Enum.GetValues<Justify>())), random.Next(400));

        row.Arrange(across, new Rect(1, 2, length, 50));
        (row with { Axis = Axis.Vertical }).Arrange(down, new Rect(2, 1, 50, length));

        Assert.Equal(
            across.Select(box => box.Slot.Value),
            down.Select(box => box.Slot.Value).Select(r => new Rect(r.Y, r.X, r.Height, r.Width)));
    });

    private static int[] WidthsIn(int width, params Box[] boxes)
    {
        Row.Arrange(boxes, new Rect(0, 0, width, 10));
        return [.. boxes.Select(box => box.Slot.Value.Width)];
    }
}
