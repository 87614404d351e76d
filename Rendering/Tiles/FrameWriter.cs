using Porch.Layout;

namespace Porch.Rendering;

/// <summary>
/// Stores tiles in a frame, turned from upright into scan order. The controller could turn them, but its scan would
/// then cross the rows as they are written, and tear.
/// </summary>
internal sealed class FrameWriter(Orientation orientation)
{
    private readonly ushort[] _upright = orientation.IsSideways ? new ushort[Tile.Capacity] : [];

    public void Write(Tile tile, Frame frame)
    {
        var target = orientation.ToNative(tile.Area);
        if (orientation.IsSideways)
        {
            WriteSideways(tile, frame.Pixels, target);
            return;
        }

        bool isUpsideDown = orientation.Rotation == Rotation.Clockwise180;
        var pixels = tile.Pixels;
        for (int y = 0; y < target.Height; y++)
        {
            var row = frame.Pixels.Row(isUpsideDown ? target.Bottom - 1 - y : target.Y + y).Slice(target.X, target.Width);
            Rgb565.FromBgra(pixels.Slice(y * target.Width, target.Width), row);
            if (isUpsideDown)
            {
                row.Reverse();
            }
        }
    }

    private void WriteSideways(Tile tile, PixelBuffer frame, Rect target)
    {
        var upright = _upright;
        Rgb565.FromBgra(tile.Pixels, upright);
        int width = tile.Area.Width;
        int step = orientation.Rotation == Rotation.Clockwise90 ? -width : width;
        for (int y = target.Y; y < target.Bottom; y++)
        {
            // Each native row is one column of the tile.
            var first = orientation.ToUpright(new Point(target.X, y)) - tile.Area.Position;
            var row = frame.Row(y).Slice(target.X, target.Width);
            for (int x = 0, source = (first.Y * width) + first.X; x < row.Length; x++, source += step)
            {
                row[x] = upright[source];
            }
        }
    }
}
