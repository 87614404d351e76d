using Porch.Input;
using static Porch.Widgets.Tests.Controls;

namespace Porch.Widgets.Tests;

public class RollerTests
{
    private const int Row = 32;

    private static readonly Point Middle = new(120, 8 + (5 * Row / 2));

    private readonly List<int> _heard = [];

    [Fact]
    public void A_drag_chooses_once_and_snaps_to_the_nearest_row()
    {
        using var app = Show(new Roller<int>(Enumerable.Range(0, 50), _heard.Add));
        using var atRest = Show(new Roller<int>(Enumerable.Range(0, 50)) { SelectedItem = 2 });

        app.Trace(Middle, Middle - new Point(0, Row), Middle - new Point(0, (2 * Row) + 10));
        app.Wait(300);

        Assert.Equal([2], _heard);
        Assert.Null(app.Glass.DifferenceFrom(atRest.Glass));
    }

    [Fact]
    public void A_fling_goes_on_past_the_finger_and_then_costs_no_frames()
    {
        using var app = Show(new Roller<int>(Enumerable.Range(0, 500), _heard.Add));

        Fling(app);
        app.Wait(1100);
        long updates = app.Updates;
        app.Wait(1000);

        Assert.InRange(Assert.Single(_heard), 10, 25);
        Assert.Equal(updates, app.Updates);
    }

    [Fact]
    public void A_finger_catches_a_fling_where_it_is()
    {
        using var app = Show(new Roller<int>(Enumerable.Range(0, 500), _heard.Add));

        Fling(app);
        app.Tap(Middle + new Point(0, 2 * Row));

        Assert.Equal(2, _heard.Count);
        Assert.InRange(_heard[1], 4, _heard[0] - 1);
    }

    [Theory]
    [InlineData(false, 0)]
    [InlineData(true, 8)]
    public void Before_the_first_item_comes_the_last_only_if_it_wraps(bool wraps, int expected)
    {
        var roller = new Roller<int>(Enumerable.Range(0, 10)) { Loops = wraps };
        using var app = Show(roller);

        app.Trace(Middle, Middle + new Point(0, 2 * Row));

        Assert.Equal(expected, roller.SelectedItem);
    }

    [Fact]
    public void Taps_and_keys_move_it_by_rows()
    {
        using var app = Show(new Roller<int>(Enumerable.Range(0, 50), _heard.Add) { Loops = true });

        app.Tap(Middle + new Point(0, 2 * Row));
        app.Wait(200);
        app.Tap(Middle - new Point(0, Row));
        app.Keys(Key.Tab, Key.Enter, Key.PageDown, Key.End, Key.Down, Key.Up, Key.Home);

        Assert.Equal([2, 1, 6, 49, 0, 49, 0], _heard);
    }

    [Fact]
    public void A_drag_that_is_taken_away_chooses_nothing()
    {
        var roller = new Roller<int>(Enumerable.Range(0, 50), _heard.Add);
        using var app = Show(roller);
        var before = app.Glass;
        app.TouchDown(Middle);
        app.TouchMove(Middle - new Point(0, 50));

        roller.IsEnabled = false;
        app.TouchUp();
        roller.IsEnabled = true;
        app.Settle();

        Assert.Empty(_heard);
        Assert.Null(app.Glass.DifferenceFrom(before));
    }

    [Fact]
    public void Of_a_long_list_only_the_ends_and_the_rows_that_pass_are_asked_for_text()
    {
        List<int> asked = [];
        var roller = new Roller<int>(Enumerable.Range(0, 100_000)) { SelectedItem = 50_000 };
        roller.ItemText = item =>
        {
            asked.Add(item);
            return $"{item}";
        };
        using var app = Show(roller);

        Fling(app);
        app.Wait(1100);

        Assert.InRange(asked.Count, 32, 70);
    }

    private static void Fling(TestApp app) => app.Drag(new Point(120, 150), new Point(120, 30), TimeSpan.FromMilliseconds(100));
}
