namespace Porch.Widgets.Tests;

public class StatusTests
{
    private static readonly TimeSpan Second = TimeSpan.FromSeconds(1);

    [Fact]
    public void A_lamp_differs_in_shape_when_its_colour_says_nothing()
    {
        var lamp = new Indicator { Color = ThemeColor.Outline };
        using var app = TestApp.Start(new Column { lamp });
        int ring = app.PixelsOf(app.Theme.Colors.Outline, lamp).Count;

        lamp.IsOn = true;
        app.Settle();

        Assert.InRange(app.PixelsOf(app.Theme.Colors.Outline, lamp).Count, 2 * ring, 22 * 22);
    }

    [Fact]
    public void A_lamp_blinks_only_while_it_is_lit_and_ends_steady()
    {
        var lamp = new Indicator("Alarm") { Blinks = true };
        using var app = TestApp.Start(new Column { lamp });
        AssertAtRest(app);

        lamp.IsOn = true;
        app.Settle();
        var lit = app.Glass;
        app.Advance(0.7 * Second);
        Assert.NotNull(app.Glass.DifferenceFrom(lit));

        lamp.Blinks = false;
        AssertAtRest(app);
        Assert.Null(app.Glass.DifferenceFrom(lit));
    }

    [Fact]
    public void A_spinner_turns_cleanly_on_a_small_share_of_the_slow_bus()
    {
        using var app = TestApp.Start(new Column { new Spinner() }, new() { BusHz = 15_000_000 });
        var (updates, busTime, torn) = (app.Updates, app.BusTime, app.TornRefreshes);

        app.Advance(Second);

        Assert.InRange(app.Updates - updates, 19, 22);
        Assert.InRange(app.BusTime - busTime, TimeSpan.Zero, 0.02 * Second);
        Assert.Equal(torn, app.TornRefreshes);
    }

    [Fact]
    public void A_spinner_rests_while_it_is_out_of_sight()
    {
        var spinner = new Spinner();
        var (holder, below) = (new Row { spinner }, new Label("Below") { Margin = new Insets(0, 600, 0, 0) });
        var view = new ScrollView(new Column { holder, below });
        using var app = TestApp.Start(view);
        (Action Hide, Action Show)[] ways =
        [
            (() => holder.IsVisible = false, () => holder.IsVisible = true),
            (below.BringIntoView, spinner.BringIntoView),
            (() => app.Root = null, () => app.Root = view),
        ];

        foreach (var (hide, show) in ways)
        {
            hide();
            AssertAtRest(app);
            show();
            app.Advance(2 * Second);
            long updates = app.Updates;
            app.Advance(Second);
            Assert.InRange(app.Updates - updates, 19, 22);
        }
    }

    [Fact]
    public void A_sibling_that_is_attached_first_may_start_a_lamp_blinking_and_a_peak_falling()
    {
        var (lamp, meter) = (new Indicator { Blinks = true }, new LevelMeter { Value = 90 });
        var sibling = new Probe { Attached = () => (lamp.IsOn, meter.Value) = (true, 10) };
        using var app = TestApp.Start(new Column { sibling, lamp, meter });
        var lit = app.Glass;

        app.Advance(TimeSpan.FromSeconds(0.7));
        Assert.NotNull(app.Glass.DifferenceFrom(lit));

        app.Advance(meter.PeakHold);
        Assert.Equal(10, meter.Peak);
    }

    private static void AssertAtRest(TestApp app)
    {
        app.Advance(2 * Second);
        long updates = app.Updates;
        app.Advance(Second);
        Assert.Equal(updates, app.Updates);
        Assert.Equal(TimeSpan.MaxValue, app.Simulation.Session.Tree.Timers.NextDue);
    }
}
