using Porch.Input;

namespace Porch.Widgets.Tests;

public class PageSwitcherTests
{
    private readonly TickingPage[] _pages = [new("A"), new("B"), new("C")];

    [Fact]
    public void A_tap_on_a_tab_shows_its_page_and_stops_the_other()
    {
        var (tabs, seen) = (NewTabs(), new List<int>());
        tabs.SelectedIndexChanged += seen.Add;
        using var app = TestApp.Start(tabs);

        app.Tap("Two");
        app.Tap("Two");

        Assert.Equal([1], seen);
        Assert.Equal([false, true, false], _pages.Select(page => page.IsTickingIn(app)));
    }

    [Fact]
    public void Tabs_work_by_encoder_and_by_arrows()
    {
        var tabs = NewTabs();
        using var app = TestApp.Start(tabs);

        app.Turn(3);
        app.Press(Key.Enter);
        Assert.Equal(2, tabs.SelectedIndex);
        app.Press(Key.Left);
        app.Press(Key.Enter);
        app.Press(Key.Down);

        Assert.Equal(FocusState.Visible, _pages[1].First.FocusState);
    }

    [Fact]
    public void The_strip_scrolls_to_the_selected_tab()
    {
        var tabs = NewTabs();
        Array.ForEach(["Calibration", "Network", "About"], title => tabs.Add(title, new Column()));
        using var app = TestApp.Start(tabs);

        tabs.SelectedIndex = 5;
        app.Settle();
        Assert.Equal(240, app.Find("About").ScreenBounds.Right);
        tabs.SelectedIndex = 0;
        app.Settle();

        Assert.Equal(0, app.Find("One").ScreenBounds.X);
    }

    [Fact]
    public void Removing_pages_moves_the_selection_to_a_neighbour()
    {
        var tabs = NewTabs();
        tabs.SelectedIndex = 2;
        using var app = TestApp.Start(tabs);

        Assert.True(tabs.Remove(_pages[0]));
        Assert.Equal((1, true), (tabs.SelectedIndex, _pages[2].IsAttached));
        Assert.True(tabs.Remove(_pages[2]));
        Assert.Equal((0, true), (tabs.SelectedIndex, _pages[1].IsAttached));
        Assert.True(tabs.Remove(_pages[1]));
        Assert.False(tabs.Remove(_pages[1]));

        Assert.Equal(-1, tabs.SelectedIndex);
        Assert.Throws<ArgumentOutOfRangeException>(() => tabs.SelectedIndex = 0);
        Assert.Null(FreshPaint.DifferenceOnGlassOf(app));
    }

    [Theory]
    [InlineData(62_500_000, FlowDirection.LeftToRight)]
    [InlineData(62_500_000, FlowDirection.RightToLeft)]
    [InlineData(15_000_000, FlowDirection.LeftToRight)]
    public void A_swipe_turns_one_page_and_stops_at_the_ends(int hz, FlowDirection direction)
    {
        var carousel = NewCarousel();
        carousel.FlowDirection = direction;
        using var app = TestApp.Start(carousel, new() { BusHz = hz });
        var onward = new Point(direction == FlowDirection.LeftToRight ? -60 : 60, 0);

        foreach (var (way, index) in new[] { (-onward, 0), (onward, 1), (onward, 2), (onward, 2), (-onward, 1) })
        {
            app.Drag(new Point(120, 20), new Point(120, 20) + way, TimeSpan.FromMilliseconds(120));
            Assert.Equal((index, 0), (carousel.SelectedIndex, _pages[index].ScreenBounds.X));
            Assert.Single(_pages, page => page.IsAttached);
        }
    }

    [Theory]
    [InlineData(40, 0)]
    [InlineData(120, 1)]
    public void Pages_follow_the_finger_and_settle_on_the_nearer(int distance, int index)
    {
        var carousel = NewCarousel();
        using var app = TestApp.Start(carousel);

        app.TouchDown(new Point(200, 150));
        app.TouchMove(new Point(200 - distance, 150));
        Assert.InRange(_pages[1].ScreenBounds.X, 238 - distance, 242 - distance);
        app.Advance(TimeSpan.FromMilliseconds(100));
        app.TouchUp();

        Assert.Equal((index, 0), (carousel.SelectedIndex, _pages[index].ScreenBounds.X));
    }

    [Fact]
    public void A_carousel_works_by_encoder_by_keys_and_by_its_dots()
    {
        var carousel = NewCarousel();
        using var app = TestApp.Start(carousel);

        app.Turn(3);
        app.Press(Key.Enter);
        app.Turn(5);
        Assert.Equal(2, carousel.SelectedIndex);
        app.Press(Key.Enter);
        app.Press(Key.Left);
        Assert.Equal(1, carousel.SelectedIndex);
        app.Tap(new Point(60, 310));

        Assert.Equal(0, carousel.SelectedIndex);
    }

    [Fact]
    public void An_empty_carousel_takes_any_input()
    {
        var carousel = new Carousel();
        using var app = TestApp.Start(carousel);

        app.Drag(new Point(200, 100), new Point(40, 100));
        app.Tap(new Point(200, 310));
        app.Press(Key.Tab);
        app.Press(Key.Right);

        Assert.Equal(-1, carousel.SelectedIndex);
    }

    private Tabs NewTabs() => new() { { "One", _pages[0] }, { "Two", _pages[1] }, { "Three", _pages[2] } };

    private Carousel NewCarousel() => [.. _pages];
}
