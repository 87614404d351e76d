using Porch.Layout;

namespace Porch.Widgets;

/// <summary>Children at given positions, each at its natural size. What lies outside the container is clipped.</summary>
public class Absolute : Container
{
    private readonly Dictionary<Widget, Point> _positions = [];

    /// <summary>Adds a child with its top left corner at the given position.</summary>
    public void Add(Widget child, int x, int y)
    {
        Add(child);
        Move(child, x, y);
    }

    /// <summary>Moves a child's top left corner.</summary>
    public void Move(Widget child, int x, int y)
    {
        VerifyHolds(child);
        Invalidate(Affects.Layout);
        _positions[child] = new Point(Math.Clamp(x, -MostPixels, MostPixels), Math.Clamp(y, -MostPixels, MostPixels));
    }

    /// <inheritdoc/>
    protected override Size MeasureContent(Constraints constraints)
    {
        Size extent = default;
        foreach (var child in ChildSpan)
        {
            var slot = child.IsVisible ? SlotOf(child) : default;
            extent = new Size(Math.Max(extent.Width, slot.Right), Math.Max(extent.Height, slot.Bottom));
        }

        return extent;
    }

    /// <inheritdoc/>
    protected override void ArrangeContent(Rect area)
    {
        foreach (var child in ChildSpan)
        {
            child.Arrange(SlotOf(child).Offset(area.Position));
        }
    }

    private protected override void OnChildRemoved(Widget child) => _positions.Remove(child);

    private Rect SlotOf(Widget child) => new(_positions.GetValueOrDefault(child), child.Measure(Constraints.None));
}
