namespace Porch.Benchmarks.Avalonia;

internal sealed class ChartScene : Scene
{
    private readonly LineChart _chart;

    public ChartScene()
    {
        _chart = Place(new LineChart { Width = 220, Height = 160 }, 10, 80);
        for (var n = 1 - LineChart.PointCount; n < 0; n++)
        {
            Step(n);
        }
    }

    public override void Step(int n) => _chart.ShiftIn(500 + 400 * Math.Sin(0.1 * n), 500 + 250 * Math.Sin(0.037 * n + 1));
}
