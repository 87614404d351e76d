namespace Porch.Layout;

/// <summary>A width and a height in whole pixels.</summary>
/// <param name="Width">The extent from left to right.</param>
/// <param name="Height">The extent from top to bottom.</param>
public readonly record struct Size(int Width, int Height)
{
    /// <summary>This size with <paramref name="insets"/> added around it.</summary>
    public Size Inflate(Insets insets) => new(Width + insets.Horizontal, Height + insets.Vertical);

    /// <summary>The extent in the direction of <paramref name="axis"/>.</summary>
    public int Along(Axis axis) => axis == Axis.Horizontal ? Width : Height;

    /// <summary>The extent at right angles to <paramref name="axis"/>.</summary>
    public int Across(Axis axis) => axis == Axis.Horizontal ? Height : Width;

    internal static Size Of(Axis axis, int along, int across) =>
        axis == Axis.Horizontal ? new(along, across) : new(across, along);

    /// <inheritdoc/>
    public override string ToString() => FormattableString.Invariant($"{Width}x{Height}");
}
