namespace Porch.Layout;

/// <summary>A position or an offset in whole pixels. X grows to the right and Y downward.</summary>
/// <param name="X">Pixels from the left.</param>
/// <param name="Y">Pixels from the top.</param>
public readonly record struct Point(int X, int Y)
{
    /// <summary>Adds two offsets.</summary>
    public static Point operator +(Point a, Point b) => new(a.X + b.X, a.Y + b.Y);

    /// <summary>The offset from <paramref name="b"/> to <paramref name="a"/>.</summary>
    public static Point operator -(Point a, Point b) => new(a.X - b.X, a.Y - b.Y);

    /// <summary>The opposite offset.</summary>
    public static Point operator -(Point a) => new(-a.X, -a.Y);

    /// <inheritdoc/>
    public override string ToString() => FormattableString.Invariant($"({X}, {Y})");
}
