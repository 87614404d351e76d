using System.Numerics;
using SkiaSharp;

namespace Porch.Rendering.Tests;

/// <summary>The shapes that Porch cuts or draws itself, against Skia drawing the same outline eight times as large.</summary>
public class ShapeAccuracyTests
{
    private const int Side = 100;
    private const int Zoom = 8;

    [Theory]
    [InlineData(-135, 270, true)]
    [InlineData(20, 35, true)]
    [InlineData(200, -100, false)]
    [InlineData(10, 300, false)]
    [InlineData(0, 360, false)]
    public void An_arc_matches_Skia(float start, float sweep, bool roundEnds) => AssertAlike(
        painter => painter.DrawArc(new Rect(0, 0, Side, Side), 12, start, sweep, Color.White, roundEnds),
        (canvas, paint) =>
        {
            (paint.StrokeWidth, paint.StrokeCap) = (12, roundEnds ? SKStrokeCap.Round : SKStrokeCap.Butt);
            canvas.DrawArc(new SKRect(6, 6, Side - 6, Side - 6), start - 90, sweep, useCenter: false, paint);
        });

    [Theory]
    [InlineData(5.5f, 8, 93, 71.25f)]
    [InlineData(50, -400, 53, 400)]
    [InlineData(-3000, 20, 3000, 60)]
    [InlineData(90, 10, 10, 10.5f)]
    public void A_line_matches_Skia(float x1, float y1, float x2, float y2) => AssertAlike(
        painter => painter.DrawLine(new Vector2(x1, y1), new Vector2(x2, y2), 3, Color.White),
        (canvas, paint) =>
        {
            (paint.StrokeWidth, paint.StrokeCap) = (3, SKStrokeCap.Round);
            canvas.DrawLine(x1, y1, x2, y2, paint);
        });

    [Fact]
    public void A_rounded_outline_matches_Skia() => AssertAlike(
        painter => painter.Outline(new Rect(10, 20, 80, 50), 12, 4, Color.White),
        (canvas, paint) =>
        {
            paint.StrokeWidth = 4;
            canvas.DrawRoundRect(12, 22, 76, 46, 10, 10, paint);
        });

    [Fact]
    public void Shapes_that_are_empty_or_not_finite_draw_nothing()
    {
        var stage = new Stage(new Size(Side, Side));

        stage.Draw(stage.Scene.Root, painter =>
        {
            painter.Fill(new Rect(5, 5, -3, 20), 4, Color.White);
            painter.Outline(new Rect(5, 5, 0, 0), 4, 1, Color.White);
            painter.DrawArc(painter.Bounds, 5, double.NaN, 90, Color.White);
            painter.DrawArc(painter.Bounds, 5, 0, double.PositiveInfinity, Color.White);
            painter.DrawPolyline([new(float.NaN, 1), new(2, float.NegativeInfinity)], 2, Color.White);
            painter.DrawLine(new(1, 1), new(50, 50), float.NaN, Color.White);
            painter.DrawLine(new(1e30f, 1e30f), new(2e30f, 1e30f), 2, Color.White);
        });

        Assert.All(stage.Paint(), pixel => Assert.Equal(0, pixel));
    }

    private static void AssertAlike(Action<Painter> ours, Action<SKCanvas, SKPaint> skias)
    {
        var stage = new Stage(new Size(Side, Side));
        stage.Draw(stage.Scene.Root, ours);
        using var bitmap = new SKBitmap(Side * Zoom, Side * Zoom, SKColorType.Alpha8, SKAlphaType.Premul);
        using var canvas = new SKCanvas(bitmap);
        using var paint = new SKPaint { IsAntialias = true, IsStroke = true };
        canvas.Clear();
        canvas.Scale(Zoom);
        skias(canvas, paint);
        int[] fine = new int[Side * Side];
        foreach (var (index, value) in bitmap.Bytes.Index())
        {
            fine[(index / bitmap.Width / Zoom * Side) + (index % bitmap.Width / Zoom)] += value;
        }

        int[] green = [.. stage.Paint().Select(pixel => (pixel >> 5 & 63) * 255 / 63)];
        int[] errors = [.. green.Zip(fine, (mine, reference) => Math.Abs(mine - (reference / Zoom / Zoom)))];

        // No edge is as much as a third of a pixel out of place.
        Assert.InRange(errors.Max(), 0, 85);
        Assert.InRange((double)green.Sum() * Zoom * Zoom / fine.Sum(), 0.96, 1.04);
    }
}
