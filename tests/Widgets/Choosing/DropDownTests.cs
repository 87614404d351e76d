using Porch.Input;
using static Porch.Widgets.Tests.Controls;

namespace Porch.Widgets.Tests;

public class DropDownTests
{
    [Theory]
    [InlineData(Rotation.None, FlowDirection.LeftToRight)]
    [InlineData(Rotation.Clockwise90, FlowDirection.RightToLeft)]
    public void The_menu_shows_the_choice_on_the_screen_and_clear_of_its_owner(Rotation rotation, FlowDirection direction)
    {
        var list = new DropDown<int>(Enumerable.Range(1000, 50)) { SelectedItem = 1040, Width = 60, FlowDirection = direction };
        using var app = TestApp.Start(list, new() { Rotation = rotation });
        Alignment[] places = [Alignment.Start, Alignment.Center, Alignment.End];
        foreach (var (across, down) in places.SelectMany(across => places.Select(down => (across, down))))
        {
            (list.HorizontalAlignment, list.VerticalAlignment) = (across, down);
            app.Tap(list);

            var line = app.Find("1040");
            var window = line.Parent.Parent.ScreenBounds;
            Assert.True(
                new Rect(app.Glass.Size).Contains(window) && window.Contains(line.ScreenBounds), $"{window} for {list.Bounds}");
            Assert.True(window.Intersect(list.ScreenBounds).IsEmpty, $"{window} covers {list.Bounds}");
            Assert.InRange(list.ScreenBounds.Center.X, window.X, window.Right);
            app.Press(Key.Escape);
        }
    }

    [Fact]
    public void An_open_menu_follows_its_owner()
    {
        var (above, list) = (new Label { Height = 20 }, new DropDown<int>([1, 2]));
        using var app = TestApp.Start(new Column { above, list });
        app.Tap(list);
        int before = app.Find("2").ScreenBounds.Y;

        above.Height = 50;
        app.Advance(TimeSpan.FromMilliseconds(100));

        Assert.Equal(before + 30, app.Find("2").ScreenBounds.Y);
        Assert.Null(FreshPaint.DifferenceOnGlassOf(app));
    }

    [Fact]
    public void The_menu_scrolls_to_a_far_item()
    {
        var list = new DropDown<int>(Enumerable.Range(1, 12));
        using var app = Show(list);
        app.Tap(list);

        app.Drag(new Point(100, 260), new Point(100, 70), TimeSpan.FromMilliseconds(150));
        app.Wait(1000);
        app.Tap("12");

        Assert.Equal((12, false), (list.SelectedItem, list.IsOpen));
    }

    [Fact]
    public void A_tap_outside_closes_the_menu_and_reaches_nothing_behind()
    {
        var (list, behind) = (new DropDown<string>(["A", "B"]), new CheckBox("Behind") { Margin = new Insets(0, 200, 0, 0) });
        using var app = Show(list, behind);
        var before = app.Glass;
        app.Tap(list);
        Assert.True(list.IsOpen);

        app.Tap(behind);

        Assert.Equal((false, false, "A"), (list.IsOpen, behind.IsChecked, list.SelectedItem));
        Assert.Null(app.Glass.DifferenceFrom(before));
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void The_focus_comes_back_from_the_menu(bool isOpenedByTouch)
    {
        var list = new DropDown<string>(["A", "B"]);
        using var app = Show(new Button("Before"), new Button("Also before"), list);

        if (isOpenedByTouch)
        {
            app.Tap(list);
        }
        else
        {
            app.Keys(Key.BackTab, Key.Enter);
        }

        app.Turn(1);
        app.Press(Key.Enter);

        Assert.Equal(("B", FocusState.Visible), (list.SelectedItem, list.FocusState));
    }

    [Fact]
    public void The_menu_goes_when_its_owner_is_changed_disabled_or_removed()
    {
        var list = new DropDown<string>(["A", "B"]);
        using var app = Show(list);
        var screen = list.Parent.Parent;
        Action[] changes = [() => list.Items = ["C"], () => list.IsEnabled = false, () => app.Root = new Column()];
        foreach (var change in changes)
        {
            list.IsEnabled = true;
            app.Tap(list);
            Assert.Single(screen.Descendants().OfType<ModalLayer>());

            change();

            Assert.False(list.IsOpen);
            Assert.Empty(screen.Descendants().OfType<ModalLayer>());
        }
    }
}
