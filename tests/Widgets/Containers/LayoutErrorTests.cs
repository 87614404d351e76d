namespace Porch.Widgets.Tests;

public class LayoutErrorTests
{
    [Fact]
    public void A_minimum_above_the_maximum_names_the_widget_and_its_path()
    {
        var block = new Block { Name = "meter", MinWidth = 50, MaxWidth = 40 };

        var error = Refused(block, new Column { new Row { Name = "top", Children = { block } } });

        Assert.Equal(
            "Block \"meter\" cannot be laid out: its MinWidth of 50 is more than its MaxWidth of 40. "
            + "It is at Screen > Column > Row \"top\" > Block \"meter\".",
            error.Message);
    }

    [Fact]
    public void Endless_content_in_a_scroll_view_is_refused()
    {
        var block = new Block(10, Constraints.Unbounded);

        Assert.Contains("endless", Refused(block, new ScrollView(new Column { block })).Message);
    }

    [Fact]
    public void A_cell_outside_the_columns_is_refused()
    {
        var block = new Block();

        Assert.Contains(
            "2 columns", Refused(block, new Grid(columns: 2) { { block, GridCell.At(1, 0, columnSpan: 2) } }).Message);
    }

    [Fact]
    public void A_widget_that_keeps_changing_while_it_is_arranged_is_refused()
    {
        var block = new Block();
        block.Arranging = () => block.Natural = new Size(40, block.Natural.Height + 1);

        Assert.Contains("changes itself", Refused(block, new Column { block }).Message);
    }

    [Fact]
    public void A_widget_that_keeps_changing_while_it_is_measured_is_refused()
    {
        var block = new Block();
        block.Measuring = () => block.Natural = new Size(40, block.Natural.Height + 1);

        Assert.Contains("changes itself", Refused(block, new Column { block }).Message);
    }

    [Fact]
    public void Impossible_values_are_refused_as_they_are_set()
    {
        Action[] mistakes =
        [
            () => new Block().Width = -1,
            () => new Block().Margin = new Insets(0, -1),
            () => new Block().Grow = double.NaN,
            () => new Block().Shrink = double.PositiveInfinity,
            () => new Row().LineGap = -1,
            () => new Grid(columns: 1).Columns = [],
            () => _ = new Grid(columns: int.MaxValue),
        ];

        Assert.All(mistakes, mistake => Assert.Throws<ArgumentOutOfRangeException>(mistake));
    }

    private static LayoutException Refused(Widget culprit, Widget root)
    {
        var error = Assert.Throws<LayoutException>(() => Laid.Out(root));
        Assert.Same(culprit, error.Widget);
        return error;
    }
}
