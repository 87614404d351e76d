using Porch.Hosting;
using Porch.Layout;

namespace Porch.Viewer;

/// <summary>The board has one finger and may have several pages. The page that pressed keeps it until it lets go.</summary>
internal sealed class SharedFinger(IViewedBoard board)
{
    private readonly Lock _gate = new();
    private object? _holder;

    public void Press(object page, Point point)
    {
        lock (_gate)
        {
            if (_holder is null)
            {
                _holder = page;
                board.Press(OnGlass(point));
            }
        }
    }

    public void Move(object page, Point point)
    {
        lock (_gate)
        {
            if (_holder == page)
            {
                board.Move(OnGlass(point));
            }
        }
    }

    public void Release(object page)
    {
        lock (_gate)
        {
            if (_holder == page)
            {
                _holder = null;
                board.Release();
            }
        }
    }

    private Point OnGlass(Point point) =>
        new(Math.Clamp(point.X, 0, board.Size.Width - 1), Math.Clamp(point.Y, 0, board.Size.Height - 1));
}
