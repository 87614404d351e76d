using Porch.Input;

namespace Porch.Gallery.Tests;

public class CustomPageTests
{
    [Fact]
    public void The_custom_widget_works_by_touch_and_by_keys()
    {
        var fan = new FanSpeed();
        using var app = TestApp.Start(fan);

        app.Tap(new Point(230, 160));
        Assert.Equal(5, fan.Level);

        app.Press(Key.Tab);
        app.Press(Key.Enter);
        Assert.Equal(1, fan.Level);
        Assert.Null(FreshPaint.DifferenceOnGlassOf(app));
    }
}
