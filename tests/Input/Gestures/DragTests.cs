using System.Numerics;
using Porch.Layout;

namespace Porch.Input.Tests;

public class DragTests
{
    private readonly Screen _screen = new();
    private readonly FakeNode _page;
    private readonly FakeNode _inner;

    public DragTests()
    {
        _page = _screen.Root.Add("page", 0, 0, 240, 320);
        _inner = _page.Add("inner", 20, 100, 200, 100);
    }

    [Fact]
    public void A_slider_in_a_page_keeps_a_sideways_drag_that_drifts_and_leaves_a_vertical_one()
    {
        _screen.Drag(_page, Axis.Vertical);
        _screen.Drag(_inner, Axis.Horizontal).StartsWhenAlone = true;
        _screen.Down(50, 150);
        _screen.Slide(20, 10);
        _screen.Slide(20, 100);
        _screen.Up();
        _screen.Expect("inner started", "inner ended (40, 0)");
        _screen.Stroke(50, 150, 20, 60);
        _screen.Expect("page started", "page ended (0, 60)");
    }

    [Fact]
    public void A_lone_drag_starts_on_contact_only_if_it_asks_to()
    {
        DragGesture drag = _screen.Drag(_inner, null);
        _screen.Stroke(50, 150, 5, 5);
        _screen.Expect();
        drag.StartsWhenAlone = true;
        _screen.Down(50, 150);
        _screen.Expect("inner started");
    }

    [Fact]
    public void A_nested_scroll_view_at_its_end_hands_over()
    {
        _screen.Drag(_page, Axis.Vertical);
        _screen.Drag(_inner, Axis.Vertical).Accepts = direction => direction == Direction.Up;
        _screen.Stroke(50, 150, 0, -30);
        _screen.Stroke(50, 150, 0, 30);
        _screen.Expect("inner started", "inner ended (0, -30)", "page started", "page ended (0, 30)");
    }

    [Fact]
    public void Catching_a_fling_presses_no_button()
    {
        _screen.Drag(_page, Axis.Vertical).ClaimsOnContact = () => true;
        _screen.Button(_inner);
        _screen.Tap(50, 150);
        _screen.Expect("page started", "page ended (0, 0)");
    }

    [Fact]
    public void Deltas_add_up_to_the_fingers_travel_even_when_the_node_follows_it()
    {
        Point sum = default, grip = default;
        _screen.Drag(_inner, null).Moved += e =>
        {
            sum += e.Delta;
            _inner.ScreenBounds = _inner.ScreenBounds.Offset(e.Delta);
            grip = e.Position - e.Delta;
        };
        _screen.Stroke(50, 150, 37, -61);
        Assert.Equal(new Point(37, -61), sum);
        Assert.Equal(new Point(30, 50), grip);
    }

    [Theory]
    [InlineData(0, 600)]
    [InlineData(10, 600)]
    [InlineData(100, 0)]
    public void The_velocity_is_that_of_the_end_of_the_stroke(int restMs, float expected)
    {
        Vector2 velocity = Vector2.One;
        _screen.Drag(_page, Axis.Vertical).Ended += e => velocity = e.Velocity;
        _screen.Down(50, 100);
        _screen.Slide(0, -50, ms: 500);
        _screen.Slide(20, 60, ms: 100);
        _screen.Wait(restMs);
        _screen.Up();
        Assert.Equal(0, velocity.X);
        Assert.Equal(expected, velocity.Y, tolerance: 1);
    }

    [Theory]
    [InlineData(-60, 10, 100, "Left")]
    [InlineData(60, 0, 100, "Right")]
    [InlineData(5, -60, 100, "Up")]
    [InlineData(0, 60, 100, "Down")]
    [InlineData(60, 0, 600)]
    [InlineData(20, 0, 20)]
    public void A_swipe_is_long_and_fast(int dx, int dy, int ms, params string[] expected)
    {
        var swipe = new SwipeGesture();
        swipe.Swiped += direction => _screen.Log($"{direction}");
        _page.Gestures.Add(swipe);
        _screen.Stroke(120, 150, dx, dy, ms);
        _screen.Expect(expected);
    }

    [Theory]
    [InlineData(1500)]
    [InlineData(-300)]
    public void A_fling_starts_at_the_fingers_speed_slows_steadily_and_stops(double velocity)
    {
        var fling = new Fling(velocity);
        var step = TimeSpan.FromMilliseconds(1);
        Assert.Equal(velocity, fling.VelocityAt(TimeSpan.Zero));
        double distance = 0;
        for (TimeSpan t = TimeSpan.Zero; t < fling.Duration; t += step)
        {
            Assert.Equal(distance, fling.DistanceAt(t), tolerance: 1);
            Assert.True(Math.Abs(fling.VelocityAt(t + step)) < Math.Abs(fling.VelocityAt(t)));
            distance += fling.VelocityAt(t) * step.TotalSeconds;
        }

        Assert.Equal(distance, fling.Distance, tolerance: 1);
        Assert.Equal(fling.Distance, fling.DistanceAt(TimeSpan.MaxValue));
        Assert.Equal(0, fling.VelocityAt(fling.Duration));
    }

    [Fact]
    public void A_slow_release_does_not_glide()
    {
        Assert.Equal(TimeSpan.Zero, new Fling(40).Duration);
        Assert.Equal(0, new Fling(40).Distance);
        Assert.Throws<ArgumentOutOfRangeException>(() => new Fling(double.NaN));
    }
}
