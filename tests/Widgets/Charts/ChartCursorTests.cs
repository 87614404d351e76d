using Porch.Input;

namespace Porch.Widgets.Tests;

public class ChartCursorTests
{
    private readonly Chart _chart = new() { AllowsCursor = true, XMinimum = 0, XMaximum = 4 };
    private readonly ChartSeries _series;

    public ChartCursorTests()
    {
        _series = _chart.AddSeries(5, name: "Flow");
        _series.AddRange([10, 20, double.NaN, 40, 50]);
    }

    [Fact]
    public void A_finger_places_moves_and_dismisses_it()
    {
        using var app = TestApp.Start(_chart);

        app.Tap(new Point(70, 200));
        Assert.Equal((1, 20), (_chart.CursorX, _chart.ValueAtCursor(_series)));
        app.Drag(new Point(70, 200), new Point(185, 200));
        Assert.Equal((3, 40), (_chart.CursorX, _chart.ValueAtCursor(_series)));
        app.Tap(new Point(20, 15));
        Assert.Null(_chart.CursorX);
    }

    [Fact]
    public void The_encoder_steps_it_from_sample_to_sample()
    {
        using var app = TestApp.Start(_chart);
        double After(Action action)
        {
            action();
            return _chart.ValueAtCursor(_series);
        }

        app.Turn(1);
        Assert.Equal(50, After(() => app.Press(Key.Enter)));
        Assert.Equal(40, After(() => app.Turn(-1)));
        Assert.Equal(double.NaN, After(() => app.Press(Key.Left)));
        Assert.Equal(10, After(() => app.Turn(-9)));
        Assert.Equal(50, After(() => app.Press(Key.End)));
        app.Press(Key.Enter);
        Assert.Null(_chart.CursorX);
    }

    [Fact]
    public void Stepping_through_dense_samples_cannot_miss_a_spike()
    {
        _chart.RemoveSeries(_series);
        var dense = _chart.AddSeries(100_000);
        dense.AddRange([.. Enumerable.Range(0, 100_000).Select(i => i == 96_543 ? -7 : 50.0 + (i % 3))]);
        using var app = TestApp.Start(_chart);
        app.Press(Key.Tab);
        app.Press(Key.Enter);
        List<double> read = [];

        for (int i = 0; i < 8; i++)
        {
            app.Turn(-1);
            read.Add(_chart.ValueAtCursor(dense));
        }

        Assert.Contains(-7, read);
        Assert.InRange(read[^1], 50, 52);
    }

    [Fact]
    public void Without_a_cursor_it_takes_no_input()
    {
        _chart.AllowsCursor = false;
        using var app = TestApp.Start(_chart);

        app.Tap(_chart);
        app.Press(Key.Tab);

        Assert.Equal((null, FocusState.None), (_chart.CursorX, _chart.FocusState));
    }

    [Theory]
    [InlineData("dark")]
    [InlineData("light")]
    public async Task Editing_and_disabled_match_their_goldens(string theme)
    {
        (_chart.ShowsAxes, _chart.ShowsLegend, _chart.Unit, _chart.XUnit, _chart.Grow) = (true, true, "l/min", "h", 1);
        _chart.AddSeries(5, name: "Return", kind: SeriesKind.Scatter).AddRange([70, 60, 75, 82, 66]);
        var disabled = new Chart
        {
            IsEnabled = false, ShowsAxes = true, AutoScales = true, Thresholds = [new(2, ThemeColor.Danger, "High")],
        };
        disabled.AddSeries(6, kind: SeriesKind.Bar).AddRange([1, 3, -2, 2, -1, 0.5]);
        using var app = TestApp.Start(
            new Column(gap: 8, padding: 8) { _chart, disabled }, new() { Theme = theme == "dark" ? Theme.Dark : Theme.Light });

        app.Press(Key.Tab);
        app.Press(Key.Enter);
        app.Turn(-1);

        await app.VerifyGlass($"chart-states.{theme}");
    }
}
