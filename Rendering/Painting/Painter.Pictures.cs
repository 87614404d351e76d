using Porch.Layout;

namespace Porch.Rendering;

public sealed partial class Painter
{
    /// <summary>Draws <paramref name="shape"/> in the largest square that fits in the middle of <paramref name="area"/>.</summary>
    public void Draw(Shape shape, Rect area, Color color)
    {
        ArgumentNullException.ThrowIfNull(shape);
        int side = Math.Min(Math.Min(area.Width, area.Height), ShapeMasks.LargestSide);
        if (side > 0 && color.A != 0)
        {
            var square = area.Centered(new Size(side, side));
            Record(DrawKind.Mask, square, color, _resources.ShapeMasks.Of(shape, side), square.Position);
        }
    }
}
