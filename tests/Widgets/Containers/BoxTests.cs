namespace Porch.Widgets.Tests;

public class BoxTests
{
    [Theory]
    [InlineData(Alignment.Stretch, 10, 210)]
    [InlineData(Alignment.Start, 10, 40)]
    [InlineData(Alignment.Center, 95, 40)]
    [InlineData(Alignment.End, 180, 40)]
    public void Alignment_places_a_widget_inside_its_margin(Alignment alignment, int x, int width)
    {
        var block = new Block { HorizontalAlignment = alignment, Margin = new Insets(10, 3, 20, 0) };

        Laid.Out(new Column { block });

        Assert.Equal(new Rect(x, 3, width, 20), block.Bounds);
    }

    [Theory]
    [InlineData(null, 60, null, 60)]
    [InlineData(null, null, 30, 30)]
    [InlineData(100, null, 70, 70)]
    [InlineData(10, 25, null, 25)]
    [InlineData(500, null, null, 240)]
    [InlineData(null, 500, null, 240)]
    public void Limits_beat_a_fixed_width_and_the_parent_beats_both(int? width, int? min, int? max, int expected)
    {
        var block = new Block { Width = width, MinWidth = min, MaxWidth = max, HorizontalAlignment = Alignment.Start };

        Laid.Out(new Column { block });

        Assert.Equal(expected, block.Bounds.Width);
    }

    [Fact]
    public void A_stretched_widget_at_its_maximum_is_centred()
    {
        var block = new Block { MaxWidth = 100, MaxHeight = 120 };

        Laid.Out(block);

        Assert.Equal(new Rect(70, 100, 100, 120), block.Bounds);
    }

    [Fact]
    public void Growing_stops_at_a_maximum_with_the_margin_outside_it()
    {
        Block capped = new() { Grow = 1, MaxWidth = 50, Margin = 5 }, free = new() { Grow = 1 };

        Laid.Out(new Row { capped, free });

        Assert.Equal((50, 180), (capped.Bounds.Width, free.Bounds.Width));
    }

    [Fact]
    public void A_hidden_child_gives_up_its_space_and_its_gap()
    {
        Block first = new(), second = new();
        var tree = Laid.Out(new Column(gap: 8) { first, second });
        Assert.Equal(28, second.Bounds.Y);

        first.IsVisible = false;
        tree.Settle();

        Assert.Equal(0, second.Bounds.Y);
    }

    [Fact]
    public void A_row_that_wraps_pushes_down_what_follows()
    {
        var (row, after) = (new Row(gap: 4) { new Block(100), new Block(100), new Block(100) }, new Block());
        (row.Wraps, row.LineGap) = (true, 10);

        Laid.Out(new Column { row, after });

        Assert.Equal((new Point(0, 30), 50), (row.Children[2].Bounds.Position, after.Bounds.Y));
    }

    [Fact]
    public void A_child_moves_in_a_grid_and_in_an_absolute()
    {
        Block cell = new(), pin = new();
        var (grid, plan) = (new Grid(columns: 2) { cell }, new Absolute { { pin, 1, 2 } });
        var tree = Laid.Out(new Column { grid, plan });

        grid.Move(cell, GridCell.At(1, 0));
        plan.Move(pin, 30, 40);
        tree.Settle();

        Assert.Equal((new Rect(120, 0, 120, 20), new Rect(30, 60, 40, 20)), (cell.ScreenBounds, pin.ScreenBounds));
        Assert.Throws<ArgumentException>(() => grid.Move(pin, default));
    }

    [Fact]
    public void Laying_out_a_grid_and_a_wrapping_row_again_allocates_nothing()
    {
        var block = new Block();
        var tree =
            Laid.Out(new Grid([Track.Auto, Track.Fraction()]) { new Row { Wraps = true, Children = { block } }, new Block() });
        long AllocatedByChanges()
        {
            long before = GC.GetAllocatedBytesForCurrentThread();
            for (int i = 0; i < 50; i++)
            {
                block.Natural = new Size(40 + i, 20);
                tree.Settle();
            }

            return GC.GetAllocatedBytesForCurrentThread() - before;
        }

        AllocatedByChanges();

        Assert.Equal(0, AllocatedByChanges());
    }
}
