using Porch.Input;

namespace Porch.Widgets.Tests;

public class ScrollFocusTests
{
    [Fact]
    public void The_focus_scrolls_into_view_and_the_ends_bring_their_margins()
    {
        var column = new Column(padding: 8) { new Label("Heading") { Height = 60 } };
        var buttons = Enumerable.Range(0, 20).Select(i => new Button($"B{i}")).ToList();
        buttons.ForEach(column.Add);
        var view = new ScrollView(column);
        using var app = TestApp.Start(view);

        foreach (var button in buttons)
        {
            app.Turn(1);
            Assert.Equal(FocusState.Visible, button.FocusState);
            Assert.True(view.ScreenBounds.Contains(button.ScreenBounds));
        }

        Assert.Equal(view.MaxOffset, view.Offset);
        app.Turn(-19);
        Assert.Equal(0, view.Offset);
    }

    [Fact]
    public void Text_alone_is_scrolled_by_the_encoder()
    {
        var (view, done) = (new ScrollView(Text(1000)), new Button("Done"));
        using var app = TestApp.Start(new Column { view, done });

        app.Turn(1);
        app.Press(Key.Enter);
        app.Turn(3);
        Assert.Equal(120, view.Offset);
        app.Turn(int.MaxValue);
        Assert.Equal(720, view.Offset);
        app.Press(Key.Enter);
        app.Turn(1);

        Assert.Equal(FocusState.Visible, done.FocusState);
    }

    [Fact]
    public void Text_alone_is_scrolled_by_keys_and_left_at_its_end()
    {
        var (view, done) = (new ScrollView(Text(1000)), new Button("Done"));
        using var app = TestApp.Start(new Column { view, done });
        app.Press(Key.Down);

        foreach (var (key, offset) in new[] { (Key.Down, 40), (Key.PageDown, 280), (Key.Up, 240), (Key.Home, 0), (Key.End, 720) })
        {
            app.Press(key);
            Assert.Equal(offset, view.Offset);
        }

        app.Press(Key.Down);
        Assert.Equal(FocusState.Visible, done.FocusState);
    }

    [Fact]
    public void Long_text_above_a_button_can_be_read_and_the_button_reached_by_arrows_alone()
    {
        var accept = new Button("Accept");
        var view = new ScrollView(new Column { Text(480), accept });
        using var app = TestApp.Start(view);

        app.Press(Key.Down);
        for (int step = 0; step <= 5; step++)
        {
            Assert.Equal(step * 40, view.Offset);
            app.Press(Key.Down);
        }

        Assert.Equal(FocusState.Visible, accept.FocusState);
        app.Press(Key.Up);
        Assert.Equal(160, view.Offset);
    }

    [Fact]
    public void The_focus_enters_at_a_control_that_shows_and_the_text_is_a_step_back()
    {
        var accept = new Button("Accept");
        var view = new ScrollView(new Column { Text(480), accept }) { Offset = 200 };
        using var app = TestApp.Start(view);

        app.Turn(1);
        Assert.Equal(FocusState.Visible, accept.FocusState);
        app.Turn(-1);
        app.Press(Key.Enter);
        app.Turn(-9);

        Assert.Equal(0, view.Offset);
    }

    [Fact]
    public void A_view_whose_content_fits_takes_no_focus()
    {
        var done = new Button("Done");
        using var app = TestApp.Start(new Column { new ScrollView(Text(100)), done });

        app.Turn(1);

        Assert.Equal(FocusState.Visible, done.FocusState);
    }

    [Fact]
    public void The_offset_stays_within_content_that_shrinks_or_has_just_grown()
    {
        var text = Text(1000);
        var view = new ScrollView(text) { Offset = 600 };
        using var app = TestApp.Start(view);

        text.Height = 400;
        app.Settle();
        Assert.Equal(80, view.Offset);
        text.Height = 2000;
        view.Offset = int.MaxValue;
        app.Settle();

        Assert.Equal(1680, view.Offset);
        Assert.Null(FreshPaint.DifferenceOnGlassOf(app));
    }

    private static Label Text(int height) => new("Terms") { Height = height };
}
