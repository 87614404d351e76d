using System.Numerics;
using Microsoft.Extensions.Logging;
using Porch.Input;
using Porch.Layout;

namespace Porch.Hosting;

/// <summary>Turns another program's calibration, which maps to its framebuffer, into one that maps to the native glass.</summary>
/// <param name="screen">The glass, and how the app stands on it.</param>
/// <param name="range">How many values the touch chip can report on each axis.</param>
/// <param name="frameRotation">How that framebuffer stood on the glass, if the user has said.</param>
/// <param name="log">Told when the rotation is a guess that may be wrong.</param>
internal sealed partial class CalibrationImport(Orientation screen, Size range, Rotation? frameRotation, ILogger log)
{
    private const string Cure = "Set touch.importRotation to the rotation that the framebuffer had: 0, 90, 180 or 270.";

    /// <exception cref="PorchConfigurationException">It cannot belong to this screen.</exception>
    public TouchCalibration Convert(ForeignCalibration foreign)
    {
        var frame = new Orientation(screen.Native, RotationOf(foreign));
        var (m, source) = (foreign.Matrix, foreign.IsNormalised ? new Size(1, 1) : foreign.Frame ?? frame.Upright);
        Point origin = frame.ToNative(new Point(0, 0));
        Point across = frame.ToNative(new Point(1, 0)) - origin, down = frame.ToNative(new Point(0, 1)) - origin;

        // tslib's whole numbers are the centres of pixels, and libinput's 0 and 1 are the outer edges of the screen.
        double toEdge = foreign.IsNormalised ? 0 : 0.5;
        (double X, double Y) Map(double x, double y)
        {
            (x, y) = foreign.IsNormalised ? (x / range.Width, y / range.Height) : (x, y);
            double u = (((m[0] * x) + (m[1] * y) + m[2] + toEdge) * frame.Upright.Width / source.Width) - 0.5;
            double v = (((m[3] * x) + (m[4] * y) + m[5] + toEdge) * frame.Upright.Height / source.Height) - 0.5;
            return (origin.X + (u * across.X) + (v * down.X), origin.Y + (u * across.Y) + (v * down.Y));
        }

        var (zero, alongX, alongY) = (Map(0, 0), Map(1, 0), Map(0, 1));
        double a = alongX.X - zero.X, b = alongY.X - zero.X, d = alongX.Y - zero.Y, e = alongY.Y - zero.Y;

        // A film is about as large as its glass. A hundredth of that comes only of wrong numbers.
        double coverage = Math.Abs((a * e) - (b * d)) * range.Width * range.Height / screen.Native.Width / screen.Native.Height;
        var calibration = coverage > 0.01
            ? new TouchCalibration(a, b, zero.X, d, e, zero.Y)
            : throw foreign.At.Error("these numbers map the whole film onto a line or a spot.");
        Vector2 middle = calibration.Map(new Vector2(range.Width, range.Height) / 2);
        return middle.X >= 0 && middle.X < screen.Native.Width && middle.Y >= 0 && middle.Y < screen.Native.Height
            ? calibration
            : throw foreign.At.Error($"these numbers put the middle of the film outside the {screen.Native} glass.");
    }

    private static bool IsSideways(Size frame, Size glass) =>
        Math.Sign(frame.Width - frame.Height) * Math.Sign(glass.Width - glass.Height) < 0;

    private Rotation RotationOf(ForeignCalibration foreign)
    {
        // If the other program's picture stood as this app's does, its framebuffer stood like this.
        Rotation[] turns = [Rotation.None, Rotation.Clockwise90, Rotation.Clockwise180, Rotation.Clockwise270];
        var implied = turns[(Array.IndexOf(turns, screen.Rotation) - foreign.QuarterTurns + turns.Length) % turns.Length];
        var rotation = frameRotation ?? (foreign.Frame is { } size && IsSideways(size, screen.Native) ? implied : Rotation.None);
        if (foreign.Frame is { } frame && IsSideways(frame, new Orientation(screen.Native, rotation).Upright))
        {
            throw foreign.At.Error($"its {frame} framebuffer lies across the {screen.Native} glass here. {Cure}");
        }

        if (frameRotation is null && rotation != implied)
        {
            LogAssumed(log, foreign.At.File, Cure);
        }

        return rotation;
    }

    [LoggerMessage(LogLevel.Warning, "{File} is taken to be for the native orientation, so touches may be turned. {Cure}")]
    private static partial void LogAssumed(ILogger log, string file, string cure);
}
