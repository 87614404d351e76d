using Porch.Input;

namespace Porch.Widgets.Tests;

public class NavigatorTests
{
    private readonly TickingPage _home = new("Home");
    private readonly TickingPage _next = new("Next");
    private readonly Navigator _navigator;

    public NavigatorTests()
    {
        _navigator = new Navigator(_home, "Start");
        _home.Second.Clicked += () => Navigator.Of(_home.Second).Push(_next, "Details");
    }

    [Theory]
    [InlineData(62_500_000)]
    [InlineData(15_000_000)]
    public void A_covered_page_stops_its_timers_until_the_back_button_uncovers_it(int hz)
    {
        using var app = TestApp.Start(_navigator, new() { BusHz = hz });
        var start = app.Glass;

        app.Tap("Home 2");
        Assert.Equal((false, true), (_home.IsTickingIn(app), _next.IsTickingIn(app)));
        app.Tap("Back");

        Assert.Equal((true, false), (_home.IsTickingIn(app), _next.IsTickingIn(app)));
        Assert.Null(_next.Parent);
        Assert.Null(app.Glass.DifferenceFrom(start));
    }

    [Fact]
    public void The_focus_goes_to_the_new_page_and_Escape_gives_it_back()
    {
        using var app = TestApp.Start(_navigator);

        app.Turn(2);
        app.Press(Key.Enter);
        Assert.Equal(FocusState.Visible, _next.First.FocusState);
        app.Press(Key.Escape);

        Assert.Equal(FocusState.Visible, _home.Second.FocusState);
        Assert.Equal(1, _navigator.PageCount);
    }

    [Fact]
    public void The_encoder_alone_goes_back()
    {
        using var app = TestApp.Start(_navigator);
        app.Turn(2);
        app.Press(Key.Enter);

        app.Turn(-1);
        app.Press(Key.Enter);

        Assert.Same(_home, _navigator.Page);
    }

    [Fact]
    public void Escape_goes_back_with_nothing_focused_but_closes_a_dialog_first()
    {
        _navigator.Grow = 1;
        using var app = TestApp.Start(new Column { new Label("Status"), _navigator });
        app.Tap("Home 2");
        var message = Dialog.ShowMessageAsync(_next, "Note");

        app.Press(Key.Escape);
        Assert.True(message.IsCompleted);
        Assert.Same(_next, _navigator.Page);
        app.Press(Key.Escape);
        app.Press(Key.Escape);

        Assert.Same(_home, _navigator.Page);
    }

    [Fact]
    public void Replace_and_pop_to_first_keep_the_stack_right()
    {
        var seen = new List<int>();
        _navigator.Navigated += () => seen.Add(_navigator.PageCount);
        using var app = TestApp.Start(_navigator);

        _navigator.Push(_next);
        _navigator.Replace(new Label("Instead"));
        _navigator.Push(_next);
        Assert.True(_navigator.PopToFirst());
        Assert.False(_navigator.Pop());
        app.Settle();

        Assert.Equal([2, 2, 3, 1], seen);
        Assert.Equal(40, app.Find("Home 1").ScreenBounds.Y);
        Assert.Null(FreshPaint.DifferenceOnGlassOf(app));
    }

    [Fact]
    public void A_page_that_is_sliding_out_takes_no_input()
    {
        int clicks = 0;
        _home.First.Clicked += () => clicks++;
        using var app = TestApp.Start(_navigator);
        app.TouchDown(_home.First);

        _navigator.Push(_next);
        app.Advance(TimeSpan.FromMilliseconds(30));
        Assert.True(_home.IsAttached);
        Assert.False(_home.First.IsPressed || _home.First.Focus());
        app.TouchUp();

        Assert.Equal(0, clicks);
    }

    [Theory]
    [InlineData(62_500_000)]
    [InlineData(15_000_000)]
    public void A_page_may_redirect_or_take_the_focus_as_it_is_attached(int hz)
    {
        var gate = new TickingPage("Gate");
        gate.Attached += () => Navigator.Of(gate).Replace(_next);
        _next.Attached += () => _next.Second.Focus();
        using var app = TestApp.Start(_navigator, new() { BusHz = hz });
        app.Turn(1);

        _navigator.Push(gate);
        app.Settle();

        Assert.Equal((2, 0, null), (_navigator.PageCount, _next.ScreenBounds.X, gate.Parent));
        Assert.Equal(FocusState.Visible, _next.Second.FocusState);
    }

    [Fact]
    public void A_page_that_is_in_use_is_refused_and_nothing_changes()
    {
        _navigator.Push(_next);

        Assert.Contains("already in the stack", Assert.Throws<InvalidOperationException>(() => _navigator.Push(_home)).Message);
        Assert.Contains("already in", Assert.Throws<InvalidOperationException>(() => _navigator.Replace(_home.First)).Message);
        Assert.Equal((2, _next), (_navigator.PageCount, _navigator.Page));
    }

    [Fact]
    public void A_navigator_removed_in_mid_slide_comes_back_at_rest()
    {
        using var app = TestApp.Start(_navigator);
        _navigator.Push(_next);
        app.Advance(TimeSpan.FromMilliseconds(40));

        app.Root = null;
        app.Root = _navigator;
        app.Settle();

        Assert.Equal((0, false), (_next.ScreenBounds.X, _home.IsAttached));
    }

    [Theory]
    [InlineData("dark")]
    [InlineData("light")]
    public async Task States(string theme)
    {
        static Tabs Tabs(string first, string second) => new() { { first, new Column() }, { second, new Column() } };
        var (tabs, disabled, many) = (Tabs("Focused", "Pressed"), Tabs("Disabled", "Other"), Tabs("Voltage", "Current"));
        Array.ForEach(["Power", "Energy", "Time"], title => many.Add(title, new Column()));
        var (mirrored, carousel) = (new Navigator(new Column()), new Carousel { new Column(), new Column(), new Column() });
        (disabled.IsEnabled, many.SelectedIndex, carousel.SelectedIndex) = (false, 3, 1);
        mirrored.FlowDirection = FlowDirection.RightToLeft;
        mirrored.Push(new Column(), "Mirrored");
        _navigator.Push(new Column(), "A title that is too long to fit");
        var page = new Column(gap: 12) { _navigator, mirrored, tabs, disabled, many, carousel };
        using var app = TestApp.Start(page, new() { Theme = theme == "dark" ? Theme.Dark : Theme.Light });

        app.TouchDown(app.Find("Pressed"));
        app.Find("Focused").Focus();
        app.Press(Key.F1);

        await app.VerifyGlass($"navigation.states.{theme}");
    }
}
