namespace Porch.Layout;

/// <summary>A rectangle of whole pixels. <see cref="Right"/> and <see cref="Bottom"/> lie just outside it.</summary>
/// <param name="X">The left edge.</param>
/// <param name="Y">The top edge.</param>
/// <param name="Width">The extent from left to right.</param>
/// <param name="Height">The extent from top to bottom.</param>
public readonly record struct Rect(int X, int Y, int Width, int Height)
{
    /// <summary>The greatest length or offset in a layout. Sums of a few such still fit an integer.</summary>
    internal const int Farthest = 1 << 28;

    /// <summary>A rectangle of <paramref name="size"/> with its top left corner at <paramref name="position"/>.</summary>
    public Rect(Point position, Size size)
        : this(position.X, position.Y, size.Width, size.Height)
    {
    }

    /// <summary>A rectangle of <paramref name="size"/> at the origin.</summary>
    public Rect(Size size)
        : this(0, 0, size.Width, size.Height)
    {
    }

    /// <summary>The first column past the rectangle.</summary>
    public int Right => X + Width;

    /// <summary>The first row past the rectangle.</summary>
    public int Bottom => Y + Height;

    /// <summary>The top left corner.</summary>
    public Point Position => new(X, Y);

    /// <summary>The width and height.</summary>
    public Size Size => new(Width, Height);

    /// <summary>The middle pixel.</summary>
    public Point Center => new(X + (Width / 2), Y + (Height / 2));

    /// <summary>Whether the rectangle holds no pixel.</summary>
    public bool IsEmpty => Width <= 0 || Height <= 0;

    internal long Area => IsEmpty ? 0 : (long)Width * Height;

    /// <summary>The rectangle between four edges.</summary>
    public static Rect FromEdges(int left, int top, int right, int bottom) => new(left, top, right - left, bottom - top);

    /// <summary>Whether the pixel at <paramref name="point"/> is inside.</summary>
    public bool Contains(Point point) => point.X >= X && point.X < Right && point.Y >= Y && point.Y < Bottom;

    /// <summary>Whether all of <paramref name="other"/> is inside.</summary>
    public bool Contains(Rect other) => other.X >= X && other.Right <= Right && other.Y >= Y && other.Bottom <= Bottom;

    /// <summary>The pixels in both rectangles; empty if there are none.</summary>
    public Rect Intersect(Rect other)
    {
        int left = Math.Max(X, other.X), right = Math.Min(Right, other.Right);
        int top = Math.Max(Y, other.Y), bottom = Math.Min(Bottom, other.Bottom);
        return left < right && top < bottom ? FromEdges(left, top, right, bottom) : default;
    }

    /// <summary>The smallest rectangle that holds both.</summary>
    public Rect Union(Rect other) =>
        IsEmpty ? other
        : other.IsEmpty ? this
        : FromEdges(Math.Min(X, other.X), Math.Min(Y, other.Y), Math.Max(Right, other.Right), Math.Max(Bottom, other.Bottom));

    /// <summary>This rectangle moved by <paramref name="offset"/>.</summary>
    public Rect Offset(Point offset) => new(X + offset.X, Y + offset.Y, Width, Height);

    /// <summary>This rectangle with its edges moved inward, to no less than nothing.</summary>
    public Rect Deflate(Insets insets) =>
        new(X + insets.Left, Y + insets.Top, Math.Max(0, Width - insets.Horizontal), Math.Max(0, Height - insets.Vertical));

    /// <summary>This rectangle with its edges moved outward.</summary>
    public Rect Inflate(Insets insets) =>
        new(X - insets.Left, Y - insets.Top, Width + insets.Horizontal, Height + insets.Vertical);

    /// <summary>A rectangle of <paramref name="size"/> in the middle of this one.</summary>
    public Rect Centered(Size size) =>
        new(X + ((Width - size.Width) >> 1), Y + ((Height - size.Height) >> 1), size.Width, size.Height);

    /// <summary>
    /// The band of <paramref name="length"/> that begins <paramref name="start"/> pixels along <paramref name="axis"/>.
    /// </summary>
    internal Rect Slice(Axis axis, long start, int length) => axis == Axis.Horizontal
        ? this with { X = X + (int)Math.Min(start, Farthest), Width = length }
        : this with { Y = Y + (int)Math.Min(start, Farthest), Height = length };

    /// <summary>This rectangle as far from the right of a space of <paramref name="width"/> as it was from the left.</summary>
    internal Rect MirrorWithin(int width) => this with { X = width - Right };

    /// <inheritdoc/>
    public override string ToString() => $"{Size} at {Position}";
}
