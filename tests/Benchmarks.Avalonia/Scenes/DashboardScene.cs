using System.Globalization;
using Avalonia;
using Avalonia.Controls;
using Avalonia.Controls.Shapes;
using Avalonia.Media;

namespace Porch.Benchmarks.Avalonia;

internal sealed class DashboardScene : Scene
{
    private const double GaugeSweep = 270;
    private const double BarWidth = 150;

    private readonly Arc _gauge;
    private readonly TextBlock _gaugeText;
    private readonly Border[] _bars = new Border[3];
    private readonly TextBlock[] _barTexts = new TextBlock[3];

    public DashboardScene()
    {
        Place(CreateArc(Palette.Track), 40, 8);
        _gauge = Place(CreateArc(Palette.Blue), 40, 8);
        _gaugeText = Place(new TextBlock { FontSize = 32, Width = 100, TextAlignment = TextAlignment.Center }, 70, 68);
        for (var i = 0; i < _bars.Length; i++)
        {
            Place(CreateBar(Palette.Track), 12, 190 + 40 * i);
            _bars[i] = Place(CreateBar(Palette.Blue), 12, 190 + 40 * i);
            _barTexts[i] = Place(new TextBlock { FontSize = 16 }, 172, 188 + 40 * i);
        }
    }

    public override void Step(int n)
    {
        var percent = 50 + 40 * Math.Sin(0.03 * n);
        _gauge.SweepAngle = GaugeSweep * percent / 100;
        _gaugeText.Text = percent.ToString("F1", CultureInfo.InvariantCulture);
        for (var i = 0; i < _bars.Length; i++)
        {
            percent = 50 + 40 * Math.Sin(0.05 * n + i);
            _bars[i].Width = BarWidth * percent / 100;
            _barTexts[i].Text = string.Create(CultureInfo.InvariantCulture, $"{percent:F1} %");
        }
    }

    private static Arc CreateArc(IBrush stroke) => new()
    {
        Width = 160,
        Height = 160,
        StartAngle = 135,
        SweepAngle = GaugeSweep,
        Stroke = stroke,
        StrokeThickness = 12,
        StrokeLineCap = PenLineCap.Round,
    };

    // The Simple theme's ProgressBar has square ends, and two borders cost less than its template.
    private static Border CreateBar(IBrush fill) =>
        new() { Width = BarWidth, Height = 16, CornerRadius = new CornerRadius(8), Background = fill };
}
