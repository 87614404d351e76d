namespace Porch.Layout;

/// <summary>
/// Columns and rows. It keeps its working memory, so that laying out again allocates nothing.
/// 1. <see cref="GridPlacement"/> gives each child its cells.
/// 2. <see cref="TrackSizing"/> sizes the columns from the children's natural widths,
/// 3. and then the rows, from their heights at the widths that they got.
/// </summary>
internal sealed class GridLayout
{
    private readonly GridPlacement _placement = new();
    private readonly TrackSizing _columns = new();
    private readonly TrackSizing _rows = new();

    public Size Measure(
        in GridTemplate template, ReadOnlySpan<ILayoutItem> items, ReadOnlySpan<GridCell> cells, Constraints constraints)
    {
        _placement.Place(items, cells, template.Columns.Length);
        _columns.Begin(template.Columns, Track.Auto, 0, template.ColumnGap, constraints.MaxWidth);
        SizeTracks(_columns, Axis.Horizontal, items);
        _rows.Begin(template.Rows, template.ExtraRows, _placement.RowCount, template.RowGap, constraints.MaxHeight);
        SizeTracks(_rows, Axis.Vertical, items);
        return new Size(_columns.Length, _rows.Length);
    }

    public void Arrange(in GridTemplate template, ReadOnlySpan<ILayoutItem> items, ReadOnlySpan<GridCell> cells, Rect area)
    {
        Measure(template, items, cells, Constraints.Tight(area.Size));
        for (int i = 0; i < items.Length; i++)
        {
            if (_placement.Blocks[i] is { IsEmpty: false } block)
            {
                var (left, width) = _columns.Extent(block.X, block.Width);
                var (top, height) = _rows.Extent(block.Y, block.Height);
                items[i].Arrange(area.Slice(Axis.Horizontal, left, width).Slice(Axis.Vertical, top, height));
            }
        }
    }

    private void SizeTracks(TrackSizing tracks, Axis axis, ReadOnlySpan<ILayoutItem> items)
    {
        foreach (bool spansSeveral in (ReadOnlySpan<bool>)[false, true])
        {
            for (int i = 0; i < items.Length; i++)
            {
                var block = _placement.Blocks[i];
                var (first, span) = axis == Axis.Horizontal ? (block.X, block.Width) : (block.Y, block.Height);
                if (span > 0 && (span > 1) == spansSeveral)
                {
                    tracks.Fit(items[i], axis, axis == Axis.Horizontal ? Constraints.None : AtWidthOf(block), first, span);
                }
            }
        }

        tracks.Finish();
    }

    private Constraints AtWidthOf(Rect block)
    {
        int width = _columns.Extent(block.X, block.Width).Length;
        return Constraints.None.With(Axis.Horizontal, width, width);
    }
}
