using Avalonia;
using Avalonia.Controls;
using Avalonia.Media;
using Avalonia.Media.Immutable;

namespace Porch.Benchmarks.Avalonia;

/// <summary>Avalonia has no chart; this draws the least that the scene asks for.</summary>
internal sealed class LineChart : Control
{
    public const int PointCount = 200;

    private const double Maximum = 1000;
    private const int HorizontalGridLines = 3;
    private const int VerticalGridLines = 5;

    private static readonly ImmutablePen FirstPen = new(Palette.Blue, 2, lineJoin: PenLineJoin.Bevel);
    private static readonly ImmutablePen SecondPen = new(Palette.Orange, 2, lineJoin: PenLineJoin.Bevel);

    private readonly double[] _first = new double[PointCount];
    private readonly double[] _second = new double[PointCount];
    private int _oldest;

    public void ShiftIn(double first, double second)
    {
        _first[_oldest] = first;
        _second[_oldest] = second;
        _oldest = (_oldest + 1) % PointCount;
        InvalidateVisual();
    }

    public override void Render(DrawingContext context)
    {
        var (width, height) = (Bounds.Width, Bounds.Height);
        context.FillRectangle(Palette.Surface, new Rect(Bounds.Size));
        for (var i = 0; i < HorizontalGridLines; i++)
        {
            context.FillRectangle(Palette.Track, new Rect(0, Math.Floor((height - 1) * i / (HorizontalGridLines - 1)), width, 1));
        }

        for (var i = 0; i < VerticalGridLines; i++)
        {
            context.FillRectangle(Palette.Track, new Rect(Math.Floor((width - 1) * i / (VerticalGridLines - 1)), 0, 1, height));
        }

        DrawSeries(context, FirstPen, _first);
        DrawSeries(context, SecondPen, _second);
    }

    private void DrawSeries(DrawingContext context, IPen pen, double[] values)
    {
        var line = new StreamGeometry();
        using (var figure = line.Open())
        {
            figure.BeginFigure(PointAt(values, 0), isFilled: false);
            for (var i = 1; i < PointCount; i++)
            {
                figure.LineTo(PointAt(values, i));
            }

            figure.EndFigure(isClosed: false);
        }

        context.DrawGeometry(null, pen, line);
    }

    private Point PointAt(double[] values, int i) =>
        new(Bounds.Width * i / (PointCount - 1), Bounds.Height * (1 - values[(_oldest + i) % PointCount] / Maximum));
}
