namespace Porch.Widgets.Tests;

public class RightToLeftTests
{
    [Fact]
    public void Order_padding_margin_and_alignment_are_mirrored()
    {
        var first = new Overlay { Width = 30, Margin = new Insets(5, 0, 0, 0) };
        var second = new Overlay { Width = 20 };
        var atEnd = new Overlay { Width = 10, Height = 10, HorizontalAlignment = Alignment.End };
        var root = new Column(padding: new Insets(8, 0, 2, 0)) { new Row(gap: 4) { first, second }, atEnd };
        root.FlowDirection = FlowDirection.RightToLeft;
        using var app = TestApp.Start(root);

        Assert.Equal([240 - 8 - 5 - 30, 240 - 8 - 35 - 4 - 20, 2], new[] { first, second, atEnd }.Select(w => w.ScreenBounds.X));
    }

    [Fact]
    public void A_subtree_can_keep_its_own_direction()
    {
        var digit = new Overlay { Width = 10 };
        var number = new Row { Width = 100, FlowDirection = FlowDirection.LeftToRight, Children = { digit } };
        using var app = TestApp.Start(new Row { FlowDirection = FlowDirection.RightToLeft, Children = { number } });

        Assert.False(digit.IsRightToLeft);
        Assert.Equal(140, digit.ScreenBounds.X);
    }

    [Fact]
    public void A_child_keeps_to_the_right_when_its_parent_is_resized()
    {
        var child = new Overlay { Width = 10 };
        var row = new Row { Width = 100, FlowDirection = FlowDirection.RightToLeft, Children = { child } };
        using var app = TestApp.Start(row);

        row.Width = 150;
        app.Settle();

        Assert.Equal(140, child.Bounds.X);
    }

    [Fact]
    public void A_change_reaches_the_subtree_and_its_overlays()
    {
        var button = new Button("Owner");
        var root = new Column { new Row { button } };
        var overlay = new Button("Over") { Width = 60, HorizontalAlignment = Alignment.Start, VerticalAlignment = Alignment.End };
        using var app = TestApp.Start(root);
        button.ShowOverlay(overlay);
        app.Settle();

        root.FlowDirection = FlowDirection.RightToLeft;
        app.Settle();

        Assert.Equal((240, 240), (button.ScreenBounds.Right, overlay.ScreenBounds.Right));
        Assert.Null(FreshPaint.DifferenceOnGlassOf(app));
    }

    [Theory]
    [InlineData(Rotation.None)]
    [InlineData(Rotation.Clockwise90)]
    public void A_sideways_scroll_view_starts_at_the_right_and_follows_the_finger(Rotation rotation)
    {
        Button[] buttons = [.. Enumerable.Range(0, 10).Select(i => new Button($"{i}") { Width = 80 })];
        var row = new Row();
        Array.ForEach(buttons, row.Add);
        var view = new ScrollView(row) { Axis = Axis.Horizontal, FlowDirection = FlowDirection.RightToLeft };
        using var app = TestApp.Start(view, new TestOptions { Rotation = rotation });
        Assert.Equal(view.Bounds.Right, buttons[0].ScreenBounds.Right);

        app.TouchDown(new Point(50, 100));
        app.TouchMove(new Point(150, 100));
        app.TouchUp();
        Assert.InRange(view.Offset, 80, 105);
        Assert.Equal(view.Bounds.Right + view.Offset, buttons[0].ScreenBounds.Right);
        Assert.Null(FreshPaint.DifferenceOnGlassOf(app));

        buttons[7].BringIntoView();
        app.Settle();
        Assert.Equal(0, buttons[7].ScreenBounds.X);

        view.FlowDirection = FlowDirection.LeftToRight;
        app.Settle();
        Assert.Equal(view.Bounds.Right, buttons[7].ScreenBounds.Right);
        Assert.Null(FreshPaint.DifferenceOnGlassOf(app));
    }
}
