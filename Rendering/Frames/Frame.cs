using Porch.Layout;

namespace Porch.Rendering;

/// <summary>The latest painted picture, and where it may differ from the one that the display took before.</summary>
internal sealed class Frame(Size size)
{
    private readonly (int Left, int Right)[] _changed = new (int, int)[size.Height];

    public PixelBuffer Pixels { get; } = new(size);

    /// <summary>The bounds of all that was painted.</summary>
    public Rect Changed { get; private set; }

    /// <summary>An area whose content has probably slid down by <c>Rows</c>. It is a hint: the diff decides.</summary>
    public (Rect Area, int Rows) Scroll { get; private set; }

    /// <summary>The columns painted in a row; equal if there are none.</summary>
    public (int Left, int Right) ChangedIn(int row) => _changed[row];

    public void MarkChanged(Rect area)
    {
        Changed = Changed.Union(area);
        foreach (ref var row in _changed.AsSpan(area.Y, area.Height))
        {
            row = row.Right == 0 ? (area.X, area.Right) : (Math.Min(row.Left, area.X), Math.Max(row.Right, area.Right));
        }
    }

    public void NoteScroll(Rect area, int rows) => Scroll = (area, area == Scroll.Area ? Scroll.Rows + rows : rows);

    public void MarkTaken()
    {
        _changed.AsSpan(Changed.Y, Changed.Height).Clear();
        Changed = default;
        Scroll = default;
    }
}
