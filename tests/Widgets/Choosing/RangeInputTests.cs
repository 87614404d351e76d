using Porch.Input;
using static Porch.Widgets.Tests.Controls;

namespace Porch.Widgets.Tests;

public class RangeInputTests
{
    public static TheoryData<string> Kinds => [nameof(Slider), nameof(Dial), nameof(Stepper)];

    [Theory]
    [MemberData(nameof(Kinds))]
    public void The_encoder_and_keys_step_it_only_in_edit_mode(string kind)
    {
        var input = Make(kind);
        (input.Maximum, input.Step) = (1, 0.1);
        List<double> values = [];
        input.ValueChanged += values.Add;
        using var app = Show(input);

        app.Turn(2);
        app.Press(Key.Enter);
        app.Turn(3);
        app.Keys(Key.Down, Key.End, Key.Right, Key.Home, Key.Escape, Key.Up);

        Assert.Equal([0.3, 0.2, 1, 0], values);
    }

    [Theory]
    [MemberData(nameof(Kinds))]
    public void Odd_scales_and_sizes_give_a_value_on_the_scale(string kind)
    {
        var input = Make(kind);
        using var app = Show(input);
        (double, double, double)[] scales = [(5, 5, 0), (10, -10, double.NaN), (-1e308, 1e308, double.PositiveInfinity)];
        foreach (var (minimum, maximum, value) in scales)
        {
            (input.Minimum, input.Maximum, input.Value, input.Height) =
                (minimum, maximum, value, input.Height is null ? 3 : null);
            app.Keys(Key.Tab, Key.Enter, Key.Left, Key.Escape);

            Assert.InRange(input.Value, Math.Min(minimum, maximum), Math.Max(minimum, maximum));
        }
    }

    [Theory]
    [InlineData(Axis.Horizontal, FlowDirection.LeftToRight, 30)]
    [InlineData(Axis.Horizontal, FlowDirection.RightToLeft, 70)]
    [InlineData(Axis.Vertical, FlowDirection.LeftToRight, 70)]
    [InlineData(Axis.Vertical, FlowDirection.RightToLeft, 70)]
    public void A_slider_rises_the_way_that_it_is_read_or_upward(Axis axis, FlowDirection direction, double expected)
    {
        var slider = new Slider { Axis = axis, FlowDirection = direction, Step = 10, Width = 232, Height = 232 };
        using var app = TestApp.Start(new Absolute { slider });

        app.Trace(new Point(150, 150), new Point(76, 76));
        Assert.Equal(expected, slider.Value);

        app.Keys(
            Key.Tab, Key.Enter, axis == Axis.Vertical ? Key.Up : direction == FlowDirection.RightToLeft ? Key.Left : Key.Right);
        Assert.Equal(expected + 10, slider.Value);
    }

    [Fact]
    public void A_slider_in_a_page_keeps_a_sideways_drag_that_drifts_and_leaves_a_vertical_one()
    {
        var slider = new Slider { Value = 20, Margin = new Insets(0, 150, 0, 600) };
        var page = new ScrollView(ColumnOf(slider));
        using var app = TestApp.Start(page);
        int y = slider.ScreenBounds.Center.Y;

        app.Trace(new Point(60, y), new Point(80, y - 4), new Point(120, y - 60), new Point(168, y - 140));
        Assert.InRange(slider.Value, 74, 76);
        Assert.Equal(0, page.Offset);

        double value = slider.Value;
        app.Trace(new Point(60, y), new Point(64, y - 20), new Point(150, y - 100));
        Assert.InRange(page.Offset, 98, 102);
        Assert.Equal((value, false), (slider.Value, slider.IsPressed));
    }

    [Fact]
    public void A_dial_turns_from_where_it_stands_and_does_not_jump_the_gap()
    {
        var dial = new Dial { Value = 10, Step = 5 };
        using var app = Show(dial);
        Point At(int degrees, int radius = 50) => dial.ScreenBounds.Center
            + new Point((int)(radius * double.SinPi(degrees / 180.0)), (int)(-radius * double.CosPi(degrees / 180.0)));

        app.Trace(At(0), At(27), At(54));
        Assert.Equal(30, dial.Value);

        app.Trace(At(0), [.. Enumerable.Range(1, 8).Select(step => At(step * 30))]);
        Assert.Equal(100, dial.Value);

        app.Tap(At(-54, radius: 63));
        Assert.Equal(30, dial.Value);

        app.Tap(At(90, radius: 30));
        app.Tap(At(180, radius: 63));
        Assert.Equal((30, 30), (dial.Value, dial.Readout.Value));
    }

    [Fact]
    public void A_stepper_repeats_up_to_its_limit_and_disables_that_button()
    {
        var stepper = new Stepper { Maximum = 5 };
        using var app = Show(stepper);
        Assert.False(app.Find("-").IsEnabled);

        app.TouchDown(app.Find("+"));
        app.Wait(2000);
        app.TouchUp();
        Assert.Equal((5, false), (stepper.Value, app.Find("+").IsEnabled));

        stepper.Maximum = 9;
        Assert.True(app.Find("+").IsEnabled);
        app.Tap("-");
        Assert.Equal("4", stepper.Readout.ShownText);
    }

    [Theory]
    [InlineData(0.6, 1, 1)]
    [InlineData(1.4, -1, 1)]
    [InlineData(2.4, -1, 2)]
    [InlineData(2, 1, 2.4)]
    public void A_step_from_between_two_steps_goes_to_the_next(double from, int steps, double expected)
    {
        var stepper = new Stepper { Maximum = 2.4, Value = from };
        using var app = Show(stepper);

        app.Tap(steps > 0 ? "+" : "-");

        Assert.Equal(expected, stepper.Value);
    }

    [Fact]
    public void Each_takes_its_handler_in_the_constructor()
    {
        List<double> heard = [];

        (new Slider(heard.Add).Value, new Dial(heard.Add).Value, new Stepper(heard.Add).Value) = (1, 2, 3);

        Assert.Equal([1, 2, 3], heard);
    }

    private static RangeInput Make(string kind) =>
        kind == nameof(Slider) ? new Slider() : kind == nameof(Dial) ? new Dial() : new Stepper();
}
