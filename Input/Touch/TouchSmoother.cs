using System.Numerics;

namespace Porch.Input;

/// <summary>Holds a resting finger still and keeps close behind a moving one. Distances are about pixels.</summary>
/// <remarks>
/// 1. A reading that continues the line through the last two is used at once. Any other is replaced by the median of
///    the three, so a stray reading is never seen and a real jump is seen one poll late.
/// 2. The estimate moves toward the result: slowly within the noise, and all the way when it is far behind.
/// </remarks>
internal sealed class TouchSmoother
{
    private const float Surprise = 2.5f;
    private const float NoiseRadius = 1.5f;
    private const float FollowRadius = 3.5f;
    private const int RestingReadings = 8;

    private (Vector2 Position, TimeSpan Time) _older;
    private (Vector2 Position, TimeSpan Time) _newer;
    private int _count;

    public Vector2 Position { get; private set; }

    public void Reset() => _count = 0;

    public void Add(Vector2 reading, TimeSpan time)
    {
        Vector2 trusted = _count < 2 || ContinuesLine(reading, time) ? reading : Median(_older.Position, _newer.Position, reading);
        (_older, _newer) = (_newer, (reading, time));
        _count = Math.Min(_count + 1, RestingReadings);

        float urgency = (Vector2.Distance(trusted, Position) - NoiseRadius) / (FollowRadius - NoiseRadius);
        Position = Vector2.Lerp(Position, trusted, Math.Clamp(urgency, 1f / _count, 1));
    }

    private static Vector2 Median(Vector2 a, Vector2 b, Vector2 c) => Vector2.Clamp(c, Vector2.Min(a, b), Vector2.Max(a, b));

    private bool ContinuesLine(Vector2 reading, TimeSpan time)
    {
        TimeSpan interval = _newer.Time - _older.Time;
        float ahead = interval > TimeSpan.Zero ? (float)Math.Min((time - _newer.Time) / interval, 2) : 0;
        Vector2 step = (_newer.Position - _older.Position) * ahead;
        return Vector2.Distance(reading, _newer.Position + step) <= Surprise + (step.Length() / 2);
    }
}
