using Porch.Layout;

namespace Porch.Input.Tests;

public class TapTests
{
    private readonly Screen _screen = new();
    private readonly FakeNode _list;
    private readonly FakeNode _button;

    public TapTests()
    {
        _list = _screen.Root.Add("list", 0, 0, 240, 320);
        _button = _screen.Button(_list.Add("button", 20, 100, 100, 80));
    }

    [Fact]
    public void In_a_list_the_pressed_look_comes_at_once_and_a_wobble_clicks_once()
    {
        _screen.Drag(_list, Axis.Vertical);
        _screen.Down(50, 120);
        _screen.Expect("button pressed");
        _screen.Slide(3, 3);
        _screen.Slide(-6, -6);
        _screen.Up();
        _screen.Expect("button released", "button tapped");
    }

    [Theory]
    [InlineData(0, true)]
    [InlineData(0, false)]
    [InlineData(50, true)]
    public void A_30_px_drag_scrolls_and_never_clicks_even_askew_or_at_the_end_of_the_list(int sideways, bool canScroll)
    {
        _screen.Drag(_list, Axis.Vertical).Accepts = _ => canScroll;
        _screen.Stroke(50, 120, sideways, 30);
        _screen.Expect("button pressed", "button released", "list started", "list ended (0, 30)");
    }

    [Fact]
    public void Sliding_off_cancels_for_good_and_does_not_tap_the_card_around()
    {
        _screen.Button(_list);
        _screen.Down(110, 120);
        _screen.Slide(30, 0);
        _screen.Expect("button pressed", "button released");
        _screen.Slide(-30, 0);
        _screen.Up();
        _screen.Expect();
    }

    [Fact]
    public void A_disabled_gesture_leaves_the_tap_to_an_ancestor()
    {
        _screen.Button(_list);
        _button.Gestures[0].IsEnabled = false;
        _screen.Tap(50, 120);
        _screen.Expect("list pressed", "list released", "list tapped");
    }

    [Fact]
    public void A_double_tap_replaces_both_taps()
    {
        AddDoubleTap();
        _screen.Tap(50, 120);
        _screen.Wait(200);
        _screen.Tap(55, 125);
        _screen.Wait(1000);
        _screen.Expect("button pressed", "button released", "double (35, 25)");
    }

    [Fact]
    public void A_single_tap_waits_until_no_second_can_come()
    {
        AddDoubleTap();
        _screen.Tap(50, 120);
        _screen.Wait(299);
        _screen.Expect("button pressed", "button released");
        _screen.Wait(1);
        _screen.Expect("button tapped");
    }

    [Fact]
    public void A_second_tap_on_a_neighbour_settles_the_first_at_once()
    {
        AddDoubleTap();
        _screen.Button(_list.Add("next", 120, 100, 100, 80));
        _screen.Tap(115, 120);
        _screen.Down(125, 120);
        _screen.Expect("button pressed", "button released", "button tapped", "next pressed");
        Assert.False(_screen.HasTimers);
    }

    [Fact]
    public void A_long_press_replaces_the_tap_and_keeps_the_list_still()
    {
        AddLongPress();
        _screen.Drag(_list, Axis.Vertical);
        _screen.Down(50, 120);
        _screen.Wait(499);
        _screen.Expect("button pressed");
        _screen.Wait(1);
        _screen.Slide(0, 30);
        _screen.Up();
        _screen.Expect("button released", "long (30, 20)", "long ended");
    }

    [Fact]
    public void A_short_or_moving_press_is_not_long()
    {
        AddLongPress();
        _screen.Tap(50, 120);
        Assert.False(_screen.HasTimers);
        _screen.Expect("button pressed", "button released", "button tapped");
        _screen.Stroke(50, 120, 30, 0, ms: 1000);
        _screen.Expect("button pressed", "button released", "button tapped");
    }

    private void AddDoubleTap()
    {
        var gesture = new DoubleTapGesture();
        gesture.DoubleTapped += at => _screen.Log($"double {at}");
        _button.Gestures.Add(gesture);
    }

    private void AddLongPress()
    {
        var gesture = new LongPressGesture();
        gesture.LongPressed += at => _screen.Log($"long {at}");
        gesture.Ended += () => _screen.Log("long ended");
        _button.Gestures.Add(gesture);
    }
}
