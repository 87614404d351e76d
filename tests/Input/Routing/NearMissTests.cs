using Porch.Layout;

namespace Porch.Input.Tests;

public class NearMissTests
{
    private readonly Screen _screen = new();
    private readonly FakeNode _page;
    private readonly FakeNode _left;

    public NearMissTests()
    {
        _page = _screen.Root.Add("page", 0, 0, 240, 320);
        _screen.Drag(_page, Axis.Vertical);
        _left = _screen.Button(_page.Add("left", 50, 50, 20, 20));
        _screen.Button(_page.Add("right", 82, 50, 20, 20));
        _screen.Button(_page.Add("large", 50, 150, 100, 60));
    }

    [Theory]
    [InlineData(74, 60, "left")]
    [InlineData(77, 60, "right")]
    [InlineData(40, 60, "left")]
    [InlineData(44, 44, "left")]
    public void A_near_miss_goes_to_the_nearest_small_target(int x, int y, string name)
    {
        _screen.Tap(x, y);
        _screen.Expect($"{name} pressed", $"{name} released", $"{name} tapped");
    }

    [Theory]
    [InlineData(39, 60)]
    [InlineData(41, 41)]
    [InlineData(100, 148)]
    public void A_far_miss_or_one_of_a_large_target_goes_nowhere(int x, int y)
    {
        _screen.Tap(x, y);
        _screen.Expect();
    }

    [Fact]
    public void A_near_miss_can_still_scroll()
    {
        _screen.Stroke(45, 60, 0, 30);
        _screen.Expect("left pressed", "left released", "page started", "page ended (0, 30)");
    }

    [Fact]
    public void A_press_on_another_control_is_not_taken_from_it()
    {
        _screen.Drag(_page.Add("slider", 0, 50, 48, 20), Axis.Horizontal);
        _screen.Tap(46, 60);
        _screen.Expect();
    }

    [Fact]
    public void A_press_on_something_lying_over_the_target_is_no_near_miss()
    {
        _page.Add("toast", 0, 40, 55, 15);
        _screen.Tap(60, 48);
        _screen.Expect("left pressed", "left released", "left tapped");
        _screen.Tap(52, 45);
        _screen.Expect();
    }

    [Fact]
    public void A_disabled_target_takes_no_near_miss_and_gives_none_to_its_neighbour()
    {
        _left.IsEnabled = false;
        _screen.Tap(73, 60);
        _screen.Expect();
    }
}
