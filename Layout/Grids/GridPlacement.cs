using System.Runtime.InteropServices;

namespace Porch.Layout;

/// <summary>
/// Gives each child of a grid its block of cells. Children with a position take it, even on top of each other.
/// The rest fill the free cells in reading order, and never go back to a hole that a span has left.
/// </summary>
internal sealed class GridPlacement
{
    private readonly List<Rect> _blocks = [];
    private readonly List<bool> _taken = [];
    private int _columns = 1;

    /// <summary>Each child's block, in columns and rows. That of a hidden child is empty.</summary>
    public ReadOnlySpan<Rect> Blocks => CollectionsMarshal.AsSpan(_blocks);

    public int RowCount => _taken.Count / _columns;

    public static bool Fits(GridCell cell, int columns) => (cell.Position?.X ?? 0) + cell.Span.Width <= columns;

    public void Place(ReadOnlySpan<ILayoutItem> items, ReadOnlySpan<GridCell> cells, int columns)
    {
        _columns = columns;
        _taken.Clear();
        _blocks.Clear();
        for (int i = 0; i < items.Length; i++)
        {
            if (items[i].IsVisible && !Fits(cells[i], columns))
            {
                throw new ArgumentException($"{cells[i]} do not fit in {columns} columns.", nameof(cells));
            }

            var position = items[i].IsVisible ? cells[i].Position : null;
            _blocks.Add(position is null ? default : Take(new Rect(position.Value, cells[i].Span)));
        }

        int next = 0;
        for (int i = 0; i < items.Length; i++)
        {
            if (items[i].IsVisible && cells[i].Position is null)
            {
                while (!IsFree(BlockAt(next, cells[i].Span)))
                {
                    next++;
                }

                _blocks[i] = Take(BlockAt(next, cells[i].Span));
            }
        }
    }

    private Rect BlockAt(int index, Size span) => new(new Point(index % _columns, index / _columns), span);

    private bool IsFree(Rect block)
    {
        bool isFree = block.Right <= _columns;
        for (int row = block.Y; isFree && row < Math.Min(block.Bottom, RowCount); row++)
        {
            isFree = !CellsOf(block, row).Contains(true);
        }

        return isFree;
    }

    private Rect Take(Rect block)
    {
        while (RowCount < block.Bottom)
        {
            _taken.Add(false);
        }

        for (int row = block.Y; row < block.Bottom; row++)
        {
            CellsOf(block, row).Fill(true);
        }

        return block;
    }

    private Span<bool> CellsOf(Rect block, int row) =>
        CollectionsMarshal.AsSpan(_taken).Slice((row * _columns) + block.X, block.Width);
}
