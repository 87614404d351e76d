using Porch.Layout;

namespace Porch.Widgets;

/// <summary>Children one after another along an axis. Those with <see cref="Widget.Grow"/> share the space that is left.</summary>
/// <param name="axis">The direction in which the children follow each other.</param>
public class Flex(Axis axis) : Container
{
    /// <summary>The direction in which the children follow each other.</summary>
    public Axis Axis { get; set => SetForChildren(Set(ref field, value, Affects.Layout)); } = axis;

    /// <summary>The space between neighbours, in pixels.</summary>
    public int Gap { get; set => Set(ref field, RequireLength(value)!.Value, Affects.Layout); }

    /// <summary>What becomes of space along the axis that no child takes.</summary>
    public Justify Justify { get; set => Set(ref field, value, Affects.Layout); }

    /// <summary>Where children sit across the axis, unless they say for themselves. By default they stretch.</summary>
    public Alignment Align { get; set => SetForChildren(Set(ref field, value, Affects.Layout)); }

    private FlexLayout Algorithm => new(Axis, Gap, Justify);

    /// <inheritdoc/>
    protected override Size MeasureContent(Constraints constraints) => Algorithm.Measure(ChildSpan, constraints);

    /// <inheritdoc/>
    protected override void ArrangeContent(Rect area) => Algorithm.Arrange(ChildSpan, area);

    private protected override Alignment ChildAlignment(Axis axis) => axis == Axis ? Alignment.Stretch : Align;

    private void SetForChildren(bool hasChanged)
    {
        for (int i = 0; hasChanged && i < ChildSpan.Length; i++)
        {
            ChildSpan[i].Invalidate(Affects.Layout);
        }
    }
}
