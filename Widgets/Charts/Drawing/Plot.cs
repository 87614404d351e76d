using Porch.Layout;

namespace Porch.Widgets;

/// <summary>Where a chart's data is drawn, and how values map to it.</summary>
/// <param name="Area">The pixels.</param>
/// <param name="X">The values from left to right.</param>
/// <param name="Y">The values from bottom to top.</param>
/// <param name="Inset">The space left and right of the scale, so that the marks at its ends show whole.</param>
internal readonly record struct Plot(Rect Area, Interval X, Interval Y, float Inset)
{
    public const float LineThickness = 2;

    /// <summary>Far enough off any plot, and still exact as a float.</summary>
    private const double Far = 100_000;

    public float Left => Area.X + Inset;

    public float Right => Area.Right - Inset;

    public float Width => Area.Width - (2 * Inset);

    /// <summary>A scale with no span puts everything in the middle.</summary>
    public float PixelOfX(double x) => Left + Near(Width * (X.Span == 0 ? 0.5 + (0 * x) : X.FractionOf(x)));

    public float PixelOfY(double y)
    {
        float height = Area.Height - LineThickness;
        return Area.Bottom - (LineThickness / 2) - Near(Y.Span == 0 ? (height / 2) + (0 * y) : (y - Y.Start) * (height / Y.Span));
    }

    public double XAt(float pixel) => X.At((pixel - Left) / (double)Width);

    private static float Near(double pixels) => (float)Math.Clamp(pixels, -Far, Far);
}
