namespace Porch.Layout;

/// <summary>A box's size limits and alignment: how it fits into the space that its parent gives it.</summary>
internal readonly record struct BoxRules(AxisRule Horizontal, AxisRule Vertical)
{
    public Constraints Narrow(Constraints allowed)
    {
        var (minWidth, maxWidth) = Horizontal.Narrow(allowed.MinWidth, allowed.MaxWidth);
        var (minHeight, maxHeight) = Vertical.Narrow(allowed.MinHeight, allowed.MaxHeight);
        return new Constraints(minWidth, maxWidth, minHeight, maxHeight);
    }

    public Rect Place(Size size, Rect space) => new(
        space.X + Horizontal.Alignment.Offset(space.Width - size.Width),
        space.Y + Vertical.Alignment.Offset(space.Height - size.Height),
        size.Width,
        size.Height);
}
