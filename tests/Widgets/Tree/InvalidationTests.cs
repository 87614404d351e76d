namespace Porch.Widgets.Tests;

public sealed class InvalidationTests : IDisposable
{
    private readonly Probe _leaf = new() { HorizontalAlignment = Alignment.Start };
    private readonly Probe _sibling = new() { Ink = Color.Black };
    private readonly Probe _holder = new() { Ink = default };
    private readonly Probe _top = new() { Ink = default };
    private readonly TestApp _app;

    public InvalidationTests()
    {
        _holder.Add(_leaf);
        _top.Add(new Column { _holder, _sibling });
        _app = TestApp.Start(_top);
        _leaf.Work = _sibling.Work = _holder.Work = _top.Work = default;
    }

    public void Dispose() => _app.Dispose();

    [Fact]
    public void An_equal_value_does_nothing()
    {
        var raised = new List<string>();
        _leaf.PropertyChanged += (_, e) => raised.Add(e.PropertyName);

        (_leaf.Natural, _leaf.Ink, _leaf.Margin) = (_leaf.Natural, _leaf.Ink, 0);
        _app.Settle();

        Assert.Equal(default, _leaf.Work);
        Assert.Empty(raised);
        Assert.Equal(1, _app.Updates);
    }

    [Fact]
    public void A_change_of_paint_lays_nothing_out_and_many_changes_paint_once()
    {
        _leaf.Ink = Color.Black;
        _leaf.Ink = new Color(255, 0, 0);
        _app.Settle();

        Assert.Equal((0, 0, 1), _leaf.Work);
        Assert.All(new[] { _holder, _sibling, _top }, other => Assert.Equal(default, other.Work));
        Assert.Equal((new Color(255, 0, 0), 2), (_app.Glass[5, 5], _app.Updates));
    }

    [Fact]
    public void A_change_of_size_that_the_slot_absorbs_disturbs_nothing_above()
    {
        _leaf.Natural = new Size(90, 20);
        _app.Settle();

        Assert.Equal(new Rect(0, 0, 90, 20), _leaf.Bounds);
        Assert.All(new[] { _holder, _sibling, _top }, other => Assert.Equal(default, other.Work));
    }

    [Fact]
    public void A_change_of_size_that_moves_a_sibling_neither_measures_nor_records_it_again()
    {
        _leaf.Natural = new Size(20, 50);
        _app.Settle();

        Assert.Equal(50, _sibling.Bounds.Y);
        Assert.Equal(default, _sibling.Work);
        Assert.Equal(default, _top.Work);
    }

    [Theory]
    [InlineData("move")]
    [InlineData("hide")]
    [InlineData("remove")]
    public void The_place_where_a_widget_was_is_painted_again(string change)
    {
        _holder.Height = 20;
        Assert.Equal(Color.White, _app.Glass[5, 5]);

        _leaf.HorizontalAlignment = change == "move" ? Alignment.End : Alignment.Start;
        _leaf.IsVisible = change != "hide";
        Assert.Equal(change == "remove", change == "remove" && _holder.Children.Remove(_leaf));
        _app.Settle();

        Assert.Equal(Theme.Dark.Colors.Background, _app.Glass[5, 5]);
    }

    [Fact]
    public void Between_slow_resends_an_idle_app_neither_paints_nor_sends()
    {
        var before = _app.BusTime;

        _app.Advance(TimeSpan.FromSeconds(40));

        Assert.Equal((before, 1), (_app.BusTime, _app.Updates));
        Assert.Equal(default, _top.Work);
    }

    [Fact]
    public void A_widgets_timers_stop_when_it_is_removed_and_start_when_it_returns()
    {
        int ticks = 0;
        var clock = new Probe();
        clock.Attached = () => clock.Tick(TimeSpan.FromSeconds(1), () => ticks++);
        foreach (int expected in new[] { 2, 4 })
        {
            _top.Add(clock);
            _app.Advance(TimeSpan.FromSeconds(2.5));
            _top.Children.Remove(clock);
            _app.Advance(TimeSpan.FromSeconds(10));

            Assert.Equal(expected, ticks);
        }
    }

    [Fact]
    public void A_widget_cannot_have_two_parents_or_hold_itself()
    {
        var (outer, inner) = (new Column { Name = "outer" }, new Row());
        outer.Add(inner);

        Assert.Contains("already in Column \"outer\"", Assert.Throws<InvalidOperationException>(() => _top.Add(inner)).Message);
        Assert.Contains("inside itself", Assert.Throws<InvalidOperationException>(() => inner.Add(outer)).Message);
        Assert.Empty(inner);
    }
}
