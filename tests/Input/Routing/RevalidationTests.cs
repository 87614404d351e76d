using Porch.Layout;

namespace Porch.Input.Tests;

public class RevalidationTests
{
    private readonly Screen _screen = new();

    public static TheoryData<string> Mishaps => ["removed", "hidden", "disabled", "covered"];

    [Theory]
    [MemberData(nameof(Mishaps))]
    public void A_button_lost_in_mid_press_is_cancelled_and_never_clicks(string mishap)
    {
        FakeNode card = _screen.Root.Add("card", 0, 0, 240, 100);
        _screen.Listen(_screen.Button(card.Add("button", 0, 0, 100, 50)));
        _screen.Down(20, 20);
        _screen.Expect("button Down", "button pressed");
        Suffer(card, mishap);
        _screen.Expect("button released", "button Cancel");
        _screen.Up();
        _screen.Expect();
    }

    [Theory]
    [MemberData(nameof(Mishaps))]
    public void A_drag_lost_half_way_is_cancelled(string mishap)
    {
        FakeNode slider = _screen.Root.Add("slider", 0, 0, 240, 50);
        _screen.Drag(slider, Axis.Horizontal).Cancelled += () => _screen.Log("cancelled");
        _screen.Down(20, 20);
        _screen.Slide(30, 0);
        Suffer(slider, mishap);
        _screen.Slide(30, 0);
        _screen.Up();
        _screen.Expect("slider started", "cancelled");
    }

    [Fact]
    public void A_list_goes_on_scrolling_when_the_touched_row_is_recycled()
    {
        _screen.Drag(_screen.Root, Axis.Vertical);
        FakeNode row = _screen.Button(_screen.Root.Add("row", 0, 0, 240, 50));
        _screen.Down(20, 20);
        Suffer(row, "removed");
        _screen.Slide(0, 30);
        _screen.Up();
        _screen.Expect("row pressed", "row released", "root started", "root ended (0, 30)");
    }

    [Fact]
    public void A_node_that_removes_itself_on_the_release_is_not_tapped()
    {
        FakeNode button = _screen.Button(_screen.Root.Add("button", 0, 0, 100, 50));
        _screen.Down(20, 20);
        button.Pointer = _ => Suffer(button, "removed");
        _screen.Up();
        _screen.Expect("button pressed", "button released");
    }

    [Fact]
    public void Whatever_handlers_do_to_the_tree_every_press_that_begins_also_ends()
    {
        var random = new Random(5);
        List<FakeNode> nodes = [_screen.Root];
        Dictionary<string, int> open = [];
        int begun = 0;
        void Count(string what, int change)
        {
            begun += Math.Max(0, change);
            open[what] = open.GetValueOrDefault(what) + change;
            Assert.InRange(open[what], 0, 1);
            if (random.Next(12) == 0)
            {
                Disturb(nodes[random.Next(1, nodes.Count)], random);
            }
        }

        for (int i = 0; i < 12; i++)
        {
            FakeNode node = nodes[random.Next(nodes.Count)].Add($"n{i}", random.Next(60), random.Next(60), 100, 100);
            var (tap, drag, hold) = (new TapGesture(), new DragGesture((Axis)(i % 2)), new LongPressGesture());
            tap.PressedChanged += pressed => Count($"{node} tap", pressed ? 1 : -1);
            drag.Contact += _ => Count($"{node} drag", 1);
            drag.Ended += _ => Count($"{node} drag", -1);
            drag.Cancelled += () => Count($"{node} drag", -1);
            hold.LongPressed += _ => Count($"{node} hold", 1);
            hold.Ended += () => Count($"{node} hold", -1);
            node.Pointer = e => Count($"{node} raw", e.Kind == PointerKind.Down ? 1 : e.Kind == PointerKind.Move ? 0 : -1);
            node.Gestures.AddRange([tap, drag, hold, new DoubleTapGesture { IsEnabled = i % 3 == 0 }]);
            nodes.Add(node);
        }

        for (int i = 0; i < 3000; i++)
        {
            Disturb(nodes[random.Next(1, nodes.Count)], random);
            _screen.Down(random.Next(50, 100), random.Next(50, 100));
            _screen.Wait(random.Next(700));
            _screen.Slide(random.Next(-15, 16), random.Next(-15, 16), ms: 15);
            (random.Next(10) == 0 ? _screen.Cancel : (Action)_screen.Up)();
            _screen.Wait(random.Next(400));
            Assert.All(open, pair => Assert.True(pair.Value == 0, $"{pair.Key} is left open by press {i}."));
        }

        _screen.Wait(300);
        Assert.False(_screen.HasTimers);
        Assert.True(begun > 5000);
    }

    private void Disturb(FakeNode node, Random random)
    {
        (node.IsVisible, node.IsEnabled, node.IsModal) = (random.Next(5) > 0, random.Next(5) > 0, random.Next(20) == 0);
        _screen.Router.Revalidate();
    }

    private void Suffer(FakeNode node, string mishap)
    {
        (node.IsVisible, node.IsEnabled) = (mishap != "hidden", mishap != "disabled");
        if (mishap == "removed")
        {
            node.Remove();
        }
        else if (mishap == "covered")
        {
            _screen.Dialog();
        }

        _screen.Router.Revalidate();
    }
}
