using Porch.Input;

namespace Porch.Widgets.Tests;

public sealed class ToastTests : IDisposable
{
    private static readonly TimeSpan Brief = TimeSpan.FromMilliseconds(200);

    private readonly Button _button = new("Fill");
    private readonly TestApp _app;

    public ToastTests() => _app = TestApp.Start(_button);

    private string Shown => _app.Simulation.Finder.Reachable().OfType<Label>().SingleOrDefault()?.Text;

    public void Dispose() => _app.Dispose();

    [Fact]
    public void A_flood_keeps_the_first_and_the_newest_four_without_repeats_and_leaves_nothing_behind()
    {
        var (before, seen) = (_app.Glass, new List<string>());
        for (int i = 0; i < 1000; i++)
        {
            Toast.Show(_button, $"{i / 2}", Brief);
        }

        for (_app.Advance(Brief / 2); Shown is { } text && seen.Count < 10; _app.Advance(Brief))
        {
            seen.Add(text);
        }

        Assert.Equal(["0", "496", "497", "498", "499"], seen);
        Assert.Null(_app.Glass.DifferenceFrom(before));
        Assert.Single(_button.Tree.Screen.ChildSpan.ToArray());
    }

    [Fact]
    public void It_takes_no_focus_and_a_tap_dismisses_it_without_pressing_what_it_hides()
    {
        int clicks = 0;
        _button.Clicked += () => clicks++;
        _app.Turn(1);
        Toast.Show(_button, "Saved");

        _app.Turn(1);
        _app.Press(Key.Enter);
        Assert.Equal(1, clicks);
        _app.Tap("Saved");

        Assert.Equal((1, null), (clicks, Shown));
    }

    [Fact]
    public void It_outlives_its_owner_which_can_then_show_no_more()
    {
        Assert.True(Toast.Show(_button, "Saved"));
        _app.Root = new Column();

        Assert.False(Toast.Show(_button, "Too late"));
        Assert.Equal("Saved", Shown);
        Assert.Throws<ArgumentOutOfRangeException>(() => Toast.Show(_app.Root, "Never", TimeSpan.Zero));
    }
}
