namespace Porch.Layout;

/// <summary>
/// Rows and columns that wrap.
/// 1. A line takes as many children as fit at their natural lengths, and at least one.
/// 2. Each line is a <see cref="FlexLayout"/> of its own, as broad as its broadest child.
/// 3. The lines follow each other from the start.
/// </summary>
internal readonly record struct WrapLayout(Axis Axis, int Gap, int LineGap, Justify Justify)
{
    private FlexLayout Line => new(Axis, Gap, Justify, GrowsFromNatural: true);

    public Size Measure(ReadOnlySpan<ILayoutItem> items, Constraints constraints)
    {
        var loose = constraints.Loosen();
        var (length, breadth) = (0, -(long)LineGap);
        while (TakeLine(ref items, loose) is { IsEmpty: false } line)
        {
            var size = Line.Measure(line, loose);
            length = Math.Max(length, size.Along(Axis));
            breadth += LineGap + size.Across(Axis);
        }

        return Size.Of(Axis, length, (int)Math.Clamp(breadth, 0, Constraints.Unbounded));
    }

    public void Arrange(ReadOnlySpan<ILayoutItem> items, Rect area)
    {
        var loose = Constraints.Loose(area.Size);
        long start = 0;
        while (TakeLine(ref items, loose) is { IsEmpty: false } line)
        {
            int breadth = Line.Measure(line, loose).Across(Axis);
            Line.Arrange(line, area.Slice(Axis == Axis.Horizontal ? Axis.Vertical : Axis.Horizontal, start, breadth));
            start += breadth + LineGap;
        }
    }

    /// <summary>Takes the next line off the front of <paramref name="items"/>; empty when no visible one is left.</summary>
    private ReadOnlySpan<ILayoutItem> TakeLine(ref ReadOnlySpan<ILayoutItem> items, Constraints constraints)
    {
        var natural = constraints.With(Axis, 0, Constraints.Unbounded);
        long length = -Gap;
        int count = 0;
        for (int i = 0; i < items.Length; i++)
        {
            if (items[i].IsVisible)
            {
                length += Gap + items[i].Measure(natural).Along(Axis);
                if (count > 0 && length > constraints.Largest.Along(Axis))
                {
                    break;
                }

                count = i + 1;
            }
        }

        var line = items[..count];
        items = items[count..];
        return line;
    }
}
