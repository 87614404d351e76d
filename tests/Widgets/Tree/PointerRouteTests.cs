using Porch.Input;

namespace Porch.Widgets.Tests;

/// <summary>Touches from the virtual film to the widgets.</summary>
public class PointerRouteTests
{
    private readonly List<string> _route = [];

    [Theory]
    [InlineData(Rotation.None)]
    [InlineData(Rotation.Clockwise90)]
    [InlineData(Rotation.Clockwise180)]
    [InlineData(Rotation.Clockwise270)]
    public void A_touch_tunnels_down_and_bubbles_up_in_each_widgets_own_pixels(Rotation rotation)
    {
        var inner = new Probe(_route) { Name = "inner", Margin = new Insets(30, 50, 0, 0) };
        using var app = TestApp.Start(new Probe(_route) { Name = "outer", Children = { inner } }, new() { Rotation = rotation });

        app.TouchDown(new Point(100, 70));

        Assert.Equal(
            [
                "outer tunnel Down (100, 70)", "inner tunnel Down (70, 20)",
                "inner bubble Down (70, 20)", "outer bubble Down (100, 70)",
            ],
            _route);
    }

    [Fact]
    public void A_parent_can_keep_a_touch_from_its_child()
    {
        int clicks = 0;
        using var app =
            TestApp.Start(new Probe { Preview = e => e.Handled = true, Children = { new Button("Go", () => clicks++) } });

        app.Tap("Go");

        Assert.Equal(0, clicks);
    }

    [Fact]
    public void A_widget_that_captures_follows_the_finger_outside()
    {
        PointerKind last = default;
        Point position = default;
        var grabber = new Probe
        {
            Height = 40,
            Bubble = e =>
            {
                (last, position) = (e.Kind, e.Position);
                e.Capture();
            },
        };
        using var app = TestApp.Start(new Column { grabber, new Probe(_route) { Grow = 1 } });

        app.TouchDown(new Point(20, 20));
        app.TouchMove(new Point(20, 200));
        app.TouchUp();

        Assert.Equal(PointerKind.Up, last);
        Assert.InRange(position.Y, 198, 202);
        Assert.Empty(_route);
    }

    [Fact]
    public void Sliding_off_a_button_cancels_it()
    {
        int clicks = 0;
        var button = new Button("Go", () => clicks++);
        using var app = TestApp.Start(new Column { button });

        app.TouchDown(button);
        Assert.True(button.IsPressed);
        app.TouchMove(new Point(120, 150));
        Assert.False(button.IsPressed);
        app.TouchUp();
        Assert.Equal(0, clicks);

        app.Tap(button);
        Assert.Equal(1, clicks);
    }
}
