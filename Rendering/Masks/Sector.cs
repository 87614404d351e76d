using System.Numerics;
using Porch.Layout;

namespace Porch.Rendering;

/// <summary>The part of a ring from one angle to a greater one, in degrees clockwise from the top.</summary>
internal readonly record struct Sector(float Start, float End, short Thickness, bool RoundEnds)
{
    private const int QuarterTurn = 90;

    public Sector WithEndsOf(Sector other) => this with { Start = other.Start, End = other.End };

    /// <summary>The unit vector from the centre toward <paramref name="degrees"/>.</summary>
    public static Vector2 Direction(float degrees)
    {
        var (sin, cos) = double.SinCosPi(degrees / 180.0);
        return new Vector2((float)sin, (float)-cos);
    }

    /// <summary>The pixels of a ring of <paramref name="diameter"/> that the sector can touch.</summary>
    public Rect Bounds(int diameter)
    {
        Vector2 first = Direction(Start), last = Direction(End);
        Vector2 min = Vector2.Min(first, last), max = Vector2.Max(first, last);
        for (float angle = MathF.Ceiling(Start / QuarterTurn) * QuarterTurn; angle < End; angle += QuarterTurn)
        {
            min = Vector2.Min(min, Direction(angle));
            max = Vector2.Max(max, Direction(angle));
        }

        // The centre line of the band, widened by half the band and by the soft edge.
        float radius = diameter / 2f, middle = radius - (Thickness / 2f), reach = (Thickness / 2f) + 1.5f;
        min = (min * middle) + new Vector2(radius - reach);
        max = (max * middle) + new Vector2(radius + reach);
        return Rect.FromEdges((int)MathF.Floor(min.X), (int)MathF.Floor(min.Y), (int)max.X + 1, (int)max.Y + 1);
    }
}
