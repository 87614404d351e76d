using System.Numerics;
using Microsoft.Extensions.Logging.Abstractions;
using SkiaSharp;

namespace Porch.Benchmarks;

/// <summary>
/// Why tiles are composited from masks: the same drawing by Porch, with conversion to RGB565, and by a Skia canvas, without.
/// </summary>
[System.Diagnostics.CodeAnalysis.SuppressMessage(
    "Design", "CA1001", Justification = "The Skia objects live as long as the process.")]
public class CompositingBenchmarks
{
    private static readonly Size Screen = new(240, 320);
    private static readonly Vector2[] Wave =
        [.. Enumerable.Range(0, 200).Select(x => new Vector2(10 + (x * 1.1f), 160 + (64 * MathF.Sin(x / 10f))))];

    private readonly Scene _scene = new(Screen, new PaintResources(NullLogger.Instance));
    private readonly TileRenderer _renderer = new(new Orientation(Screen, Rotation.None));
    private readonly Frame _frame = new(Screen);
    private readonly SKSurface _surface = SKSurface.Create(new SKImageInfo(Screen.Width, Screen.Height, SKColorType.Bgra8888));
    private readonly SKPaint _fill = new() { IsAntialias = true, Color = SKColors.SteelBlue };
    private readonly SKPaint _stroke = new() { IsAntialias = true, Color = SKColors.SteelBlue, IsStroke = true, StrokeWidth = 2 };
    private readonly SKPath _wave = WavePath();

    public enum Subject
    {
        Button,
        Line,
    }

    [ParamsAllValues]
    public Subject Drawing { get; set; }

    private Rect Area => Drawing == Subject.Button ? new Rect(8, 8, 108, 44) : new Rect(8, 94, 224, 132);

    [Benchmark(Baseline = true)]
    public void Masks()
    {
        var painter = _scene.Painter;
        painter.Begin(Screen);
        painter.Fill(Area, Color.Black);
        if (Drawing == Subject.Button)
        {
            painter.Fill(Area, 8, Color.White);
        }
        else
        {
            painter.DrawPolyline(Wave, 2, Color.White);
        }

        _scene.Root.Redraw(_scene, overChildren: false);
        _scene.Damage.Add(Area);
        _renderer.Render(_scene, _frame);
    }

    [Benchmark]
    public void SkiaCanvas()
    {
        var canvas = _surface.Canvas;
        canvas.Save();
        canvas.ClipRect(SKRect.Create(Area.X, Area.Y, Area.Width, Area.Height));
        canvas.Clear(SKColors.Black);
        if (Drawing == Subject.Button)
        {
            canvas.DrawRoundRect(Area.X, Area.Y, Area.Width, Area.Height, 8, 8, _fill);
        }
        else
        {
            canvas.DrawPath(_wave, _stroke);
        }

        canvas.Restore();
    }

    private static SKPath WavePath()
    {
        using var builder = new SKPathBuilder();
        builder.AddPoly([.. Wave.Select(point => new SKPoint(point.X, point.Y))], close: false);
        return builder.Detach();
    }
}
