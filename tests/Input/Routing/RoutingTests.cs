using Porch.Layout;

namespace Porch.Input.Tests;

public class RoutingTests
{
    private readonly Screen _screen = new();
    private readonly FakeNode _panel;
    private readonly FakeNode _child;

    public RoutingTests()
    {
        _panel = _screen.Listen(_screen.Root.Add("panel", 10, 10, 200, 100));
        _child = _screen.Listen(_panel.Add("child", 20, 30, 100, 50));
    }

    [Fact]
    public void An_event_tunnels_then_bubbles_in_each_receivers_own_coordinates()
    {
        _panel.PreviewPointer = e => _screen.Log($"panel sees {e.Position}");
        _child.PreviewPointer = e => _screen.Log($"child sees {e.Position} of {e.ScreenPosition}");
        _screen.Down(25, 40);
        _screen.Expect("panel sees (15, 30)", "child sees (5, 10) of (25, 40)", "child Down", "panel Down");
    }

    [Fact]
    public void A_press_stays_with_the_node_that_was_first_touched()
    {
        _screen.Stroke(25, 40, 0, 250, ms: 5);
        _screen.Expect("child Down", "panel Down", "child Move", "panel Move", "child Up", "panel Up");
    }

    [Fact]
    public void A_press_handled_on_the_way_down_reaches_no_child_and_no_gesture()
    {
        _screen.Button(_child);
        _panel.PreviewPointer = e => e.Handled = e.Kind == PointerKind.Down;
        _screen.Tap(25, 40);
        _screen.Expect("panel Up");
    }

    [Fact]
    public void A_press_handled_on_the_way_up_keeps_its_own_gestures_but_not_its_ancestors()
    {
        _screen.Button(_child);
        _screen.Drag(_panel, null);
        _child.Pointer = e => e.Handled = true;
        _screen.Stroke(25, 40, 30, 0);
        _screen.Expect("child pressed", "child released", "child tapped");
    }

    [Fact]
    public void Capture_cancels_descendants_and_gestures()
    {
        _screen.Button(_child);
        _screen.Down(25, 40);
        _screen.Expect("child Down", "panel Down", "child pressed");
        _panel.PreviewPointer = e => e.Capture();
        _screen.Slide(1, 0, ms: 5);
        _panel.PreviewPointer = null;
        _screen.Up();
        _screen.Expect("child released", "child Cancel", "panel Up");
    }

    [Fact]
    public void A_winning_ancestor_cancels_the_listeners_below_it()
    {
        _screen.Drag(_panel, null);
        _panel.Pointer = null;
        _screen.Stroke(25, 40, 20, 0, ms: 5);
        _screen.Expect("child Down", "child Move", "child Cancel", "panel started", "panel ended (20, 0)");
    }

    [Fact]
    public void A_second_down_cancels_the_first_and_strays_are_ignored()
    {
        _screen.Up();
        _screen.Slide(5, 5);
        _screen.Down(15, 15);
        _screen.Down(15, 15);
        _screen.Expect("panel Down", "panel Cancel", "panel Down");
    }

    [Fact]
    public void Later_nodes_are_on_top_unless_hidden_or_transparent()
    {
        FakeNode cover = _screen.Listen(_screen.Root.Add("cover", 0, 0, 240, 320));
        Assert.Same(cover, HitTest.At(_screen.Root, new Point(25, 40)));
        cover.IsHitTransparent = true;
        FakeNode toast = cover.Add("toast", 0, 0, 22, 320);
        Assert.Same(_child, HitTest.At(_screen.Root, new Point(25, 40)));
        Assert.Same(toast, HitTest.At(_screen.Root, new Point(21, 40)));
        cover.IsVisible = false;
        Assert.Same(_child, HitTest.At(_screen.Root, new Point(21, 40)));
    }

    [Fact]
    public void A_node_clips_its_children()
    {
        _child.ScreenBounds = new Rect(20, 30, 100, 200);
        Assert.Same(_screen.Root, HitTest.At(_screen.Root, new Point(25, 110)));
    }

    [Fact]
    public void A_disabled_node_swallows_the_tap_but_its_page_still_scrolls()
    {
        _panel.Pointer = null;
        _screen.Button(_panel);
        _screen.Button(_child).IsEnabled = false;
        _screen.Drag(_screen.Root, Axis.Vertical);
        _screen.Tap(25, 40);
        _screen.Stroke(25, 40, 0, 30);
        _screen.Expect("root started", "root ended (0, 30)");
    }

    [Fact]
    public void A_modal_node_takes_presses_behind_it_but_not_those_on_what_lies_over_it()
    {
        _screen.Drag(_screen.Listen(_screen.Root), null);
        _screen.Button(_screen.Listen(_screen.Dialog()));
        _screen.Listen(_screen.Root.Add("keyboard", 0, 260, 240, 60));
        _screen.Tap(25, 40);
        _screen.Expect("dialog Down", "dialog Up");
        _screen.Stroke(100, 300, 30, 0, ms: 5);
        _screen.Expect("keyboard Down", "keyboard Move", "keyboard Up");
    }

    [Fact]
    public void A_handler_that_throws_leaves_nothing_pressed()
    {
        _panel.Pointer = null;
        _child.Pointer = e => _ = e.Kind == PointerKind.Up ? throw new InvalidOperationException() : 0;
        _screen.Button(_child);
        Assert.Throws<InvalidOperationException>(() => _screen.Tap(25, 40));
        _screen.Expect("child pressed", "child released");
        _child.Pointer = null;
        _screen.Tap(25, 40);
        _screen.Expect("child pressed", "child released", "child tapped");
    }
}
