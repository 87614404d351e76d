using System.Numerics;
using Porch.Layout;

namespace Porch.Rendering;

/// <summary>Cuts a sector out of a cached ring, pixel by pixel, so that a moving arc needs no new outline.</summary>
internal readonly struct SectorCutter(Mask ring, Sector sector)
{
    private readonly Vector2 _start = Sector.Direction(sector.Start);
    private readonly Vector2 _end = Sector.Direction(sector.End);
    private readonly Vector2 _middle = Sector.Direction((sector.Start + sector.End) / 2);
    private readonly float _sweep = sector.End - sector.Start;

    /// <summary>
    /// Writes the coverage of <paramref name="area"/> of the ring into <paramref name="target"/>, which has its size.
    /// </summary>
    public void Cut(Rect area, Mask target)
    {
        float radius = ring.Width / 2f;
        for (int y = 0; y < area.Height; y++)
        {
            var source = ring.Coverage.AsSpan(((area.Y + y) * ring.Width) + area.X, area.Width);
            var row = target.Coverage.AsSpan(y * target.Width, area.Width);
            source.CopyTo(row);
            for (int x = 0; x < row.Length && _sweep < 360; x++)
            {
                if (row[x] != 0)
                {
                    var point = new Vector2(area.X + x + 0.5f - radius, area.Y + y + 0.5f - radius);
                    float inside = sector.RoundEnds ? DepthWithRoundEnds(point, radius) : DepthWithFlatEnds(point);
                    row[x] = (byte)Math.Min(row[x], (int)Math.Clamp((inside + 0.5f) * 255, 0, 255));
                }
            }
        }
    }

    /// <summary>How far inside the sector's ends a point lies; negative outside.</summary>
    private float DepthWithRoundEnds(Vector2 point, float radius)
    {
        if (IsBetweenEnds(point))
        {
            return 1;
        }

        float cap = sector.Thickness / 2f, middle = radius - cap;
        float nearest = MathF.Min(Vector2.DistanceSquared(point, _start * middle), Vector2.DistanceSquared(point, _end * middle));
        return cap - MathF.Sqrt(nearest);
    }

    private float DepthWithFlatEnds(Vector2 point)
    {
        float nearest = MathF.Min(DistanceToEnd(point, _start), DistanceToEnd(point, _end));
        return IsBetweenEnds(point) ? nearest : -nearest;
    }

    private bool IsBetweenEnds(Vector2 point)
    {
        bool afterStart = Cross(_start, point) >= 0, beforeEnd = Cross(point, _end) >= 0;
        return _sweep > 180 ? afterStart || beforeEnd : afterStart && beforeEnd && Vector2.Dot(point, _middle) >= 0;
    }

    private static float DistanceToEnd(Vector2 point, Vector2 end) =>
        Vector2.Dot(point, end) > 0 ? MathF.Abs(Cross(end, point)) : point.Length();

    private static float Cross(Vector2 a, Vector2 b) => (a.X * b.Y) - (a.Y * b.X);
}
