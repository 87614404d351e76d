using Porch.Input;
using static Porch.Widgets.Tests.Controls;

namespace Porch.Widgets.Tests;

public class ButtonTests
{
    private int _clicks;

    [Fact]
    public void A_tap_enter_and_space_each_click_once()
    {
        using var app = Show(new Button("Go", Count) { Repeats = true });

        app.Tap("Go");
        app.Keys(Key.Tab, Key.Enter);
        app.Type(" ");

        Assert.Equal(3, _clicks);
    }

    [Fact]
    public void Sliding_off_or_being_disabled_clicks_nothing()
    {
        var button = new Button("Go", Count);
        using var app = Show(button);

        app.Trace(button.ScreenBounds.Center, new Point(120, 200));
        button.IsEnabled = false;
        app.Tap(button);

        Assert.Equal((0, false), (_clicks, button.IsPressed));
    }

    [Fact]
    public void Holding_repeats_and_the_lift_adds_no_click()
    {
        var button = new Button("Jog", Count) { Repeats = true };
        using var app = Show(button);

        app.TouchDown(button);
        app.Wait(200);
        Assert.Equal(0, _clicks);
        for (int waited = 0; _clicks == 0 && waited < 200; waited += 5)
        {
            app.Wait(5);
        }

        app.Wait(1010);
        app.TouchUp();
        app.Wait(1000);

        Assert.Equal(11, _clicks);
    }

    [Theory]
    [InlineData("slide")]
    [InlineData("disable")]
    [InlineData("hide")]
    [InlineData("remove")]
    public void Repeating_stops_with_the_press(string how)
    {
        var button = new Button("Jog", Count) { Repeats = true };
        using var app = Show(button);
        app.TouchDown(button);
        app.Wait(600);

        button.Clicked += () =>
            (button.IsEnabled, button.IsVisible, app.Root) = (how != "disable", how != "hide", how == "remove" ? null : app.Root);
        app.TouchMove(how == "slide" ? new Point(120, 200) : button.ScreenBounds.Center);
        app.Wait(150);
        int clicks = _clicks;
        app.Wait(1000);

        Assert.InRange(clicks, 2, 6);
        Assert.Equal(clicks, _clicks);
    }

    [Fact]
    public void An_icon_alone_makes_a_square_target()
    {
        var button = new Button { Icon = Icons.Home };
        using var app = Show(new Row { button });

        Assert.Equal(new Size(40, 40), button.Bounds.Size);
    }

    [Fact]
    public void A_check_box_and_a_switch_toggle_by_their_text_and_by_the_encoder()
    {
        List<string> heard = [];
        using var app =
            Show(new CheckBox("Agree", on => heard.Add($"box {on}")), new Switch("Fan", on => heard.Add($"switch {on}")));

        app.Tap("Fan");
        app.Tap("Agree");
        app.Turn(1);
        app.Press(Key.Enter);
        app.Turn(1);
        app.Press(Key.Enter);

        Assert.Equal(["switch True", "box True", "box False", "switch False"], heard);
    }

    private void Count() => _clicks++;
}
