using System.Numerics;
using Porch.Layout;

namespace Porch.Input.Tests;

public class TouchCalibrationTests
{
    private static readonly Point[] Targets = [new(24, 32), new(215, 32), new(215, 287), new(24, 287), new(120, 160)];

    [Fact]
    public void By_default_counts_200_and_3900_are_the_edges_of_the_glass()
    {
        var calibration = TouchCalibration.Default(new Size(240, 320));
        Assert.Equal(new Vector2(-0.5f, 319.5f), calibration.Map(new Vector2(200, 3900)));
        Assert.Equal(new Vector2(239.5f, -0.5f), calibration.Map(new Vector2(3900, 200)));
    }

    [Fact]
    public void The_fit_finds_all_eight_mountings_of_a_skewed_film_from_sloppy_touches()
    {
        var random = new Random(8);
        for (int trial = 0; trial < 400; trial++)
        {
            int mounting = trial % 8;
            Point Sloppy(Point target) => target + new Point(random.Next(-2, 3), random.Next(-2, 3));
            CalibrationPoint[] points = [.. Targets.Select(at => new CalibrationPoint(Film(Sloppy(at), mounting), at))];
            Assert.True(AffineFit.TryFit(points, out var fit, out string problem), problem);

            Point check = Film(new Point(70, 220), mounting);
            Assert.InRange(Vector2.Distance(new Vector2(70, 220), fit.Map(new Vector2(check.X, check.Y))), 0, 3);
        }
    }

    [Fact]
    public void A_touch_15_px_off_any_target_is_refused()
    {
        foreach (Point stray in Targets)
        {
            Point Touched(Point target) => target == stray ? target + new Point(9, 12) : target;
            Assert.Contains("missed", Refusal(Targets.Select(target => new CalibrationPoint(Film(Touched(target), 0), target))));
        }
    }

    [Fact]
    public void Too_few_or_collinear_points_are_refused()
    {
        Assert.Contains("at least 3", Refusal(Targets.Take(2).Select(target => new CalibrationPoint(target, target))));
        Assert.Contains("targets lie", Refusal(Targets.Select(target => new CalibrationPoint(target, new Point(target.X, 9)))));
        Assert.Contains("touches lie", Refusal(Targets.Select(target => new CalibrationPoint(new Point(7, 7), target))));

        // One plate is disconnected and reads only noise.
        Assert.Contains("touches lie", Refusal(Targets.Select(t => new CalibrationPoint(new Point(t.X * 15, t.Y % 13), t))));
    }

    [Fact]
    public void Useless_coefficients_are_refused()
    {
        Assert.Throws<ArgumentException>(() => new TouchCalibration(1, 0, double.NaN, 0, 1, 0));
        Assert.Throws<ArgumentException>(() => new TouchCalibration(1, 2, 0, 2, 4, 0));
    }

    private static string Refusal(IEnumerable<CalibrationPoint> points)
    {
        Assert.False(AffineFit.TryFit([.. points], out _, out string problem));
        return problem;
    }

    private static Point Film(Point glass, int mounting)
    {
        int x = 300 + (glass.X * 14) + (glass.Y / 2), y = 250 + (glass.Y * 11) - (glass.X / 3);
        (x, y) = ((mounting & 1) == 0 ? x : 4095 - x, (mounting & 2) == 0 ? y : 4095 - y);
        return (mounting & 4) == 0 ? new Point(x, y) : new Point(y, x);
    }
}
