using Porch.Input;
using Porch.Simulator;

namespace Porch.Widgets.Tests;

/// <summary>Scrolling and tapping, from a noisy film upward.</summary>
public class ScrollTouchTests
{
    private static readonly TouchFilm PoorFilm =
        new() { Noise = 12, WildShare = 0.02, BounceTime = 10_000_000, LiftTime = 15_000_000 };
    private static readonly TestOptions Noisy =
        new() { Rewire = board => board with { Touch = board.Touch with { Film = PoorFilm } } };

    private readonly List<string> _clicks = [];

    [Fact]
    public void A_3_px_wobble_clicks_once_and_scrolls_nothing()
    {
        var view = new ScrollView(Buttons(30)) { Offset = 200 };
        using var app = TestApp.Start(view, Noisy);
        var random = new Random(1);
        for (int i = 0; i < 10; i++)
        {
            int row = random.Next(8);
            var point = new Point(random.Next(20, 220), (row * 40) + random.Next(8, 32));
            _clicks.Clear();

            app.TouchDown(point);
            app.TouchMove(point + new Point(random.Next(-3, 4), 3));
            app.TouchMove(point + new Point(random.Next(-3, 4), -3));
            app.TouchUp();

            Assert.Equal([$"B{row + 5}"], _clicks);
            Assert.Equal(200, view.Offset);
        }
    }

    [Fact]
    public void A_30_px_drag_scrolls_and_never_clicks()
    {
        var view = new ScrollView(Buttons(30));
        using var app = TestApp.Start(view, Noisy);
        var random = new Random(2);
        for (int i = 0; i < 10; i++)
        {
            view.Offset = 400;
            int way = i % 2 == 0 ? 1 : -1;
            var from = new Point(random.Next(20, 220), random.Next(40, 280));

            app.Drag(from, from + new Point(0, 30 * way), Ms(random.Next(60, 400)));

            Assert.InRange((400 - view.Offset) * way, 25, 300);
        }

        Assert.Empty(_clicks);
    }

    [Fact]
    public void A_drag_past_the_end_is_no_click_either()
    {
        using var app = TestApp.Start(new ScrollView(Buttons(30)), Noisy);

        app.Drag(new Point(120, 42), new Point(120, 72));

        Assert.Empty(_clicks);
    }

    [Fact]
    public void The_pressed_look_is_on_the_glass_within_50_ms_and_a_scroll_withdraws_it()
    {
        using var app = TestApp.Start(new ScrollView(Buttons(30)), Noisy);

        // Just after start-up, an update also waits for the scan to be found.
        app.Advance(Ms(500));
        var (normal, start) = (app.Glass[30, 100], app.Now);

        app.Simulation.Board.Press(new Point(120, 100));
        while (app.Glass[30, 100] == normal && app.Now - start < Ms(200))
        {
            app.Advance(Ms(1));
        }

        Assert.InRange(app.Now - start, Ms(1), Ms(50));
        app.TouchMove(new Point(120, 88));
        Assert.Equal(normal, app.Glass[30, 88]);
        Assert.False(app.Find("B2").IsPressed);
    }

    [Fact]
    public void A_fling_glides_on_and_then_makes_no_more_frames()
    {
        var view = new ScrollView(Buttons(100));
        using var app = TestApp.Start(view, Noisy);

        app.Drag(new Point(120, 280), new Point(120, 130), Ms(150));
        app.Advance(Ms(2000));
        long updates = app.Updates;
        app.Advance(Ms(500));

        Assert.InRange(view.Offset, 350, 550);
        Assert.Equal(updates, app.Updates);
        Assert.True(view.Tree.Frames.IsEmpty);
    }

    [Fact]
    public void A_finger_catches_a_fling_without_pressing_a_button()
    {
        var view = new ScrollView(Buttons(100));
        using var app = TestApp.Start(view, Noisy);
        app.Drag(new Point(120, 280), new Point(120, 80), Ms(120));

        app.TouchDown(new Point(120, 160));
        int caught = view.Offset;
        Assert.DoesNotContain(view.Descendants(), widget => widget.IsPressed);
        app.TouchUp();
        app.Advance(Ms(500));

        Assert.InRange(view.Offset, caught - 2, caught + 2);
        Assert.Empty(_clicks);
        app.Tap(new Point(120, 160));
        Assert.Single(_clicks);
    }

    [Fact]
    public void An_inner_view_scrolls_until_its_end_and_then_hands_over()
    {
        var inner = new ScrollView(Buttons(6)) { Height = 200 };
        var outer = new ScrollView(new Column { inner, Buttons(20) });
        using var app = TestApp.Start(outer, Noisy);

        app.Drag(new Point(120, 180), new Point(120, 100));
        Assert.Equal((40, 0), (inner.Offset, outer.Offset));
        app.Drag(new Point(120, 180), new Point(120, 100));

        Assert.Equal(40, inner.Offset);
        Assert.True(outer.Offset >= 75);
        Assert.Empty(_clicks);
    }

    [Fact]
    public void Crossed_views_each_take_their_own_axis()
    {
        var inner = new ScrollView(new Label("Wide") { Width = 900, Height = 200 }) { Axis = Axis.Horizontal };
        var outer = new ScrollView(new Column { inner, Buttons(20) });
        using var app = TestApp.Start(outer, Noisy);

        app.Drag(new Point(200, 150), new Point(100, 130));
        app.Advance(Ms(1500));
        int sideways = inner.Offset;
        Assert.True(sideways >= 95 && outer.Offset == 0);
        app.Drag(new Point(120, 180), new Point(100, 100));

        Assert.True(inner.Offset == sideways && outer.Offset >= 75);
    }

    [Theory]
    [InlineData(95, "left")]
    [InlineData(125, "left")]
    [InlineData(135, "right")]
    [InlineData(180, null)]
    public void A_near_miss_goes_to_the_nearest_small_target(int x, string? expected)
    {
        Button Small(string name) => new("", () => _clicks.Add(name)) { Width = 20, Height = 20 };
        var page = new Column { new Row(gap: 20, padding: new Insets(100, 100, 0, 600)) { Small("left"), Small("right") } };
        using var app = TestApp.Start(new ScrollView(page), Noisy);

        app.Tap(new Point(x, 110));

        Assert.Equal(expected, _clicks.SingleOrDefault());
    }

    [Theory]
    [InlineData("removed")]
    [InlineData("disabled")]
    [InlineData("covered")]
    public void A_button_taken_away_in_mid_press_is_cancelled(string how)
    {
        var column = Buttons(30);
        using var app = TestApp.Start(new ScrollView(column), Noisy);
        var button = app.Find("B0");
        app.TouchDown(button);
        Assert.True(button.IsPressed);

        TakeAway(button, how);
        app.Settle();
        Assert.False(button.IsPressed);
        app.TouchUp();

        Assert.Empty(_clicks);
        Assert.Equal(how == "covered", app.Simulation.Finder.Find<Button>("OK") is not null);
    }

    [Theory]
    [InlineData("removed")]
    [InlineData("disabled")]
    [InlineData("covered")]
    public void A_view_taken_away_in_mid_drag_stops_following(string how)
    {
        var view = new ScrollView(Buttons(30));
        using var app = TestApp.Start(new Column { view }, Noisy);
        app.TouchDown(new Point(120, 300));
        app.TouchMove(new Point(120, 260));
        int offset = view.Offset;
        Assert.InRange(offset, 37, 43);

        TakeAway(view, how);
        app.TouchMove(new Point(120, 100));
        app.TouchUp();

        Assert.Equal(offset, view.Offset);
        Assert.False(view.Gestures.OfType<DragGesture>().Single().IsDragging);
    }

    private static TimeSpan Ms(int count) => TimeSpan.FromMilliseconds(count);

    private static void TakeAway(Widget widget, string how)
    {
        switch (how)
        {
            case "removed":
                ((Container)widget.Parent).Children.Remove(widget);
                break;
            case "disabled":
                widget.IsEnabled = false;
                break;
            default:
                _ = Dialog.ShowMessageAsync(widget, "Overheated");
                break;
        }
    }

    private Column Buttons(int count)
    {
        var column = new Column();
        foreach (string name in Enumerable.Range(0, count).Select(i => $"B{i}"))
        {
            column.Add(new Button(name, () => _clicks.Add(name)));
        }

        return column;
    }
}
