using SkiaSharp;

namespace Porch.Rendering;

/// <summary>
/// A drawing of one colour that scales to any size, such as an icon: SVG path data on a square grid.
/// Make each shape once and keep it, as its pixels are cached by its identity.
/// </summary>
public sealed class Shape
{
    private const int IconGrid = 24;
    private const float IconThickness = 2;

    /// <summary>Does not read the path, so that a set of icons costs nothing until one is drawn.</summary>
    internal Shape(string pathData, float thickness = IconThickness, int grid = IconGrid) =>
        (PathData, Thickness, Grid) = (pathData, thickness, grid);

    internal string PathData { get; }

    /// <summary>The width of the line in grid units; 0 for a filled shape.</summary>
    internal float Thickness { get; }

    internal int Grid { get; }

    /// <summary>A line along a path, with round ends and corners. The defaults match the built-in icons.</summary>
    /// <param name="pathData">What the <c>d</c> attribute of an SVG path holds.</param>
    /// <param name="thickness">The width of the line, in grid units.</param>
    /// <param name="grid">The side of the square in which the path is drawn. What lies outside is cut off.</param>
    /// <exception cref="FormatException">The path data cannot be read.</exception>
    public static Shape Stroked(string pathData, float thickness = IconThickness, int grid = IconGrid) =>
        thickness > 0 && thickness <= grid
            ? Checked(pathData, thickness, grid)
            : throw new ArgumentOutOfRangeException(nameof(thickness), thickness, "A line must be over 0 and fit the grid.");

    /// <summary>The inside of a path, by the non-zero rule: a hole runs the opposite way to its outline.</summary>
    /// <param name="pathData">What the <c>d</c> attribute of an SVG path holds.</param>
    /// <param name="grid">The side of the square in which the path is drawn. What lies outside is cut off.</param>
    /// <exception cref="FormatException">The path data cannot be read.</exception>
    public static Shape Filled(string pathData, int grid = IconGrid) => Checked(pathData, thickness: 0, grid);

    private static Shape Checked(string pathData, float thickness, int grid)
    {
        ArgumentNullException.ThrowIfNull(pathData);
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(grid);
        using var path = SKPath.ParseSvgPathData(pathData);
        return path is null || path.IsEmpty
            ? throw new FormatException($"\"{pathData}\" is not SVG path data, such as \"M4 12h16\".")
            : new Shape(pathData, thickness, grid);
    }
}
