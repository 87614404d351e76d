using Porch.Layout;

namespace Porch.Widgets;

/// <summary>A dialog's buttons: side by side at equal widths, or stacked when their texts would not fit so.</summary>
internal sealed class DialogButtons : Container
{
    protected override Size MeasureContent(Constraints constraints)
    {
        var cell = base.MeasureContent(Constraints.None);
        return RunOf(cell.Width) <= constraints.MaxWidth
            ? cell with { Width = RunOf(cell.Width) }
            : cell with { Height = RunOf(cell.Height) };
    }

    protected override void ArrangeContent(Rect area)
    {
        bool fitsInRow = RunOf(base.MeasureContent(Constraints.None).Width) <= area.Width;
        int count = ChildSpan.Length, length = (fitsInRow ? area.Width : area.Height) + Theme.Spacing;
        for (int i = 0; i < count; i++)
        {
            int start = length * i / count, size = Math.Max(0, (length * (i + 1) / count) - start - Theme.Spacing);
            ChildSpan[i].Arrange(fitsInRow ? area with { X = start, Width = size } : area with { Y = start, Height = size });
        }
    }

    private int RunOf(int cell) => Math.Max(0, (ChildSpan.Length * (cell + Theme.Spacing)) - Theme.Spacing);
}
