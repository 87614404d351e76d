namespace Porch.Layout.Tests;

public class WrapLayoutTests
{
    private static readonly WrapLayout Rows = new(Axis.Horizontal, Gap: 4, LineGap: 2, Justify.Start);

    [Fact]
    public void A_line_is_full_when_the_next_child_and_its_gap_do_not_fit()
    {
        Box[] boxes = [new(48), new(48, 20), new(48), new(49)];

        Assert.Equal(new Size(100, 44), Rows.Measure(boxes, new Constraints(0, 100, 0, Constraints.Unbounded)));
        Assert.Equal([new(0, 0, 48, 20), new(52, 0, 48, 20), new(0, 22, 48, 10), new(0, 34, 49, 10)], SlotsIn(Rows, boxes));
    }

    [Fact]
    public void Each_line_grows_and_is_justified_by_itself() => Assert.Equal(
        [new(0, 0, 68, 10), new(72, 0, 28, 10), new(70, 12, 30, 10)],
        SlotsIn(Rows with { Justify = Justify.End }, new(60) { Grow = 1 }, new(20) { Grow = 1 }, new(30)));

    [Fact]
    public void A_child_longer_than_a_line_has_one_to_itself_and_shrinks() => Assert.Equal(
        [new(0, 0, 10, 10), new(0, 12, 100, 20), new(0, 34, 10, 10)],
        SlotsIn(Rows, new(10), new(150) { Shrink = 1, Reflows = true }, new(10)));

    [Fact]
    public void A_column_wraps_into_further_columns() => Assert.Equal(
        [new(0, 0, 30, 60), new(32, 0, 20, 60)], SlotsIn(Rows with { Axis = Axis.Vertical }, new(30, 60), new(20, 60)));

    [Fact]
    public void With_nothing_visible_it_takes_no_space() =>
        Assert.Equal(default, Rows.Measure([new Box(10) { IsVisible = false }], Constraints.None));

    [Fact]
    public void At_its_measured_size_every_child_is_whole_inside_and_in_reading_order() => Seeded.ForAll(random =>
    {
        var boxes = random.NextBoxes();
        var layout = new WrapLayout(Axis.Horizontal, random.Next(6), random.Next(6), random.OneOf(Enum.GetValues<Justify>()));
        int width = random.OneOf(random.Next(80, 300), Constraints.Unbounded);
        var area = new Rect(new Point(3, 4), layout.Measure(boxes, new Constraints(0, width, 0, Constraints.Unbounded)));

        layout.Arrange(boxes, area);

        Box[] shown = [.. boxes.Where(box => box.IsVisible)];
        Assert.InRange(area.Width, 0, width);
        Assert.All(shown, box => Assert.True(area.Contains(box.Slot.Value)));
        Assert.All(
            shown, box => Assert.True(box.Slot.Value.Width >= box.Natural.Width && box.Slot.Value.Height >= box.Natural.Height));
        foreach (var (a, b) in shown.Zip(shown.Skip(1), (a, b) => (a.Slot.Value, b.Slot.Value)))
        {
            Assert.True((a.Y == b.Y && a.Right + layout.Gap <= b.X) || a.Bottom + layout.LineGap == b.Y);
        }
    });

    private static Rect[] SlotsIn(WrapLayout layout, params Box[] boxes)
    {
        layout.Arrange(boxes, new Rect(0, 0, 100, 100));
        return [.. boxes.Select(box => box.Slot.Value)];
    }
}
