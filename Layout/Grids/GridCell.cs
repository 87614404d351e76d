namespace Porch.Layout;

/// <summary>A child's place in a grid. The default value is the next free cell.</summary>
public readonly record struct GridCell
{
    /// <summary>Bounds the memory that one mistaken number can cost.</summary>
    internal const int MostTracks = 1000;

    private readonly int _moreColumns;
    private readonly int _moreRows;

    private GridCell(Point? position, int columnSpan, int rowSpan) =>
        (Position, _moreColumns, _moreRows) = (position, columnSpan - 1, rowSpan - 1);

    /// <summary>The first column and row, or null to be placed automatically.</summary>
    internal Point? Position { get; }

    internal Size Span => new(_moreColumns + 1, _moreRows + 1);

    /// <summary>The cells from <paramref name="column"/> and <paramref name="row"/> on, both counted from 0.</summary>
    public static GridCell At(int column, int row, int columnSpan = 1, int rowSpan = 1) => new(
        new Point(Checked(column, 0, nameof(column)), Checked(row, 0, nameof(row))),
        Checked(columnSpan, 1, nameof(columnSpan)),
        Checked(rowSpan, 1, nameof(rowSpan)));

    /// <summary>The next free block of so many <paramref name="columns"/> and <paramref name="rows"/>.</summary>
    public static GridCell Spanning(int columns, int rows = 1) =>
        new(null, Checked(columns, 1, nameof(columns)), Checked(rows, 1, nameof(rows)));

    /// <inheritdoc/>
    public override string ToString() => Position is { } position ? $"{Span} cells at {position}" : $"{Span} cells";

    private static int Checked(int value, int least, string name) => value >= least && value <= MostTracks
        ? value
        : throw new ArgumentOutOfRangeException(name, value, $"A grid cell's {name} must be from {least} to {MostTracks}.");
}
