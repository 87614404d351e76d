using Porch.Layout;
using Porch.Rendering;
using static Porch.Drivers.St7789Datasheet;

namespace Porch.Drivers;

/// <summary>The controller's window and scrolling, remembered so that what it already knows is not sent again.</summary>
/// <param name="bus">The bus.</param>
/// <param name="glass">The addresses that the glass shows.</param>
internal sealed class St7789Window(IDisplayBus bus, Rect glass)
{
    private (int First, int Last)? _columns;
    private (int First, int Last)? _rows;

    public ScrollMap Scrolling { get; private set; }

    /// <summary>
    /// Aims at <paramref name="window"/>. Only if it <paramref name="isClosed"/> does a surplus pixel wrap to its corner.
    /// </summary>
    public void Aim(Rect window, bool isClosed)
    {
        window = window.Offset(glass.Position);
        Send(St7789Command.ColumnAddress, (window.X, window.Right - 1), ref _columns);

        // The pixels end a write, not the window. Leaving it open to the bottom lets windows of any height share it.
        Send(St7789Command.RowAddress, (window.Y, (isClosed ? window.Bottom : glass.Bottom) - 1), ref _rows);
    }

    public void Scroll(ScrollMap map)
    {
        if (!map.HasBandOf(Scrolling))
        {
            DefineBand(map);
        }

        bus.SendWords(St7789Command.ScrollStart, glass.Y + map.Top + map.Offset);
        Scrolling = map;
    }

    /// <summary>Assumes nothing of what the controller holds, and gives it <paramref name="scrolling"/> afresh.</summary>
    public void Restore(ScrollMap scrolling)
    {
        (_columns, _rows, Scrolling) = (null, null, default);
        if (scrolling.Offset != 0)
        {
            Scroll(scrolling);
        }
        else if (scrolling.Height != 0)
        {
            DefineBand(scrolling);
            Scrolling = scrolling;
        }
    }

    private void DefineBand(ScrollMap map)
    {
        // The three areas must add up to all of memory, whatever part of it the glass shows.
        int fixedAbove = glass.Y + map.Top;
        bus.SendWords(St7789Command.ScrollDefinition, fixedAbove, map.Height, MemoryRows - fixedAbove - map.Height);
    }

    private void Send(St7789Command command, (int First, int Last) range, ref (int First, int Last)? held)
    {
        if (held != range)
        {
            bus.SendWords(command, range.First, range.Last);
            held = range;
        }
    }
}
