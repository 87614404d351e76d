namespace Porch.Layout.Tests;

public class GridLayoutTests
{
    private static readonly Rect Area = new(0, 0, 200, 100);

    [Fact]
    public void Fixed_and_auto_columns_come_first_and_fractions_divide_the_rest()
    {
        var template = new GridTemplate([30, Track.Auto, Track.Fraction(), Track.Fraction(3)], [], ColumnGap: 10, RowGap: 5);

        var slots = Slots(template, [new(99), new(15), new(99), new(1, 20), new(1), new(20)]);

        Assert.Equal([(0, 30), (40, 20), (70, 30), (110, 90)], slots[..4].Select(slot => (slot.X, slot.Width)));
        Assert.Equal(new Rect(40, 25, 20, 10), slots[5]);
    }

    [Fact]
    public void Rows_beyond_those_given_follow_one_rule() => Assert.Equal(
        [20, 40, 40],
        Slots(new GridTemplate([50], [20], Track.Fraction()), [new(1), new(1), new(1)]).Select(slot => slot.Height));

    [Fact]
    public void With_no_limit_fractions_keep_their_ratio_and_fit_their_children() => Assert.Equal(
        new Size(90, 10),
        new GridLayout().Measure(
            new([Track.Fraction(), Track.Fraction(2)], []), [new Box(30), new Box(10)], [default, default], Constraints.None));

    [Fact]
    public void A_span_widens_only_the_auto_columns_under_it()
    {
        var template = new GridTemplate([Track.Auto, 20, Track.Auto], [], ColumnGap: 5);

        var slots = Slots(template, [new(101), new(30), new(1), new(10)], GridCell.Spanning(3));

        Assert.Equal([101, 45, 20, 26], slots.Select(slot => slot.Width));
    }

    [Fact]
    public void An_auto_column_shrinks_for_a_minimum_beside_it_and_its_row_grows() => Assert.Equal(
        [new(0, 0, 140, 30), new(140, 0, 60, 30)],
        Slots(
            new GridTemplate([Track.Auto, Track.Fraction()], []),
            [new(300) { Shrink = 1, Reflows = true }, new(1) { MinWidth = 60 }]));

    [Fact]
    public void Automatic_children_go_round_placed_ones_and_do_not_go_back()
    {
        Box[] boxes = [new(1), new(1), new(1) { IsVisible = false }, new(1), new(1)];

        var slots =
            Slots(new([1, 1, 1], [], 1), boxes, default, GridCell.Spanning(2), default, default, GridCell.At(1, 0, rowSpan: 2));

        Assert.Equal([new(0, 0, 1, 1), new(0, 2, 2, 1), default, new(2, 2, 1, 1), new(1, 0, 1, 2)], slots);
    }

    [Fact]
    public void Impossible_tracks_and_cells_are_refused()
    {
        Assert.Throws<ArgumentOutOfRangeException>(() => Track.Fixed(-1));
        Assert.Throws<ArgumentOutOfRangeException>(() => Track.Fraction(0));
        Assert.Throws<ArgumentOutOfRangeException>(() => Track.Fraction(double.NaN));
        Assert.Throws<ArgumentOutOfRangeException>(() => GridCell.At(0, int.MaxValue));
        Assert.Throws<ArgumentOutOfRangeException>(() => GridCell.Spanning(0));
        Assert.Throws<ArgumentException>(() => Slots(new([1, 1], []), [new(1)], GridCell.Spanning(3)));
    }

    [Fact]
    public void At_its_natural_size_children_are_whole_inside_and_apart() => Seeded.ForAll(random =>
    {
        var (boxes, layout) = (random.NextBoxes(), new GridLayout());
        Track Flexible() => random.OneOf(Track.Auto, Track.Fraction(), Track.Fraction(0.2 + (3 * random.NextDouble())));
        Track[] columns = [.. Enumerable.Range(0, random.Next(1, 5)).Select(_ => Flexible())];
        var template = new GridTemplate(columns, [Flexible()], Flexible(), random.Next(6), random.Next(6));
        GridCell[] cells =
            [.. boxes.Select(_ => random.OneOf(default, GridCell.Spanning(random.Next(columns.Length) + 1, random.Next(1, 4))))];
        var area = new Rect(new Point(3, 4), layout.Measure(template, boxes, cells, Constraints.None));

        layout.Arrange(template, boxes, cells, area);

        Box[] shown = [.. boxes.Where(box => box.IsVisible)];
        Assert.All(boxes, box => Assert.Equal(box.IsVisible, box.Slot is not null));
        foreach (var (box, slot) in shown.Select(box => (box, box.Slot.Value)))
        {
            Assert.True(area.Contains(slot), $"{slot} is outside {area}");
            Assert.True(slot.Width >= box.Natural.Width && slot.Height >= box.Natural.Height, $"{box.Natural} is cut to {slot}");
            Assert.All(shown.Where(other => other != box), other => Assert.True(slot.Intersect(other.Slot.Value).IsEmpty));
        }
    });

    [Fact]
    public void Fractions_fill_the_width_exactly() => Seeded.ForAll(random =>
    {
        Track[] columns = [Track.Fraction(), .. random.GetItems([Track.Auto, 17, Track.Fraction(0.7)], random.Next(5))];
        var template = new GridTemplate(columns, [], ColumnGap: random.Next(6));

        var slots = Slots(template, [.. columns.Select(_ => new Box(random.Next(150)) { Shrink = 1 })]);

        Assert.Equal(Area.Right, slots[^1].Right);
        Assert.All(slots.Zip(slots.Skip(1)), pair => Assert.Equal(pair.First.Right + template.ColumnGap, pair.Second.X));
    });

    private static Rect[] Slots(GridTemplate template, Box[] boxes, params GridCell[] cells)
    {
        Array.Resize(ref cells, boxes.Length);
        new GridLayout().Arrange(template, boxes, cells, Area);
        return [.. boxes.Select(box => box.Slot.GetValueOrDefault())];
    }
}
