using Porch.Layout;

namespace Porch.Rendering;

/// <summary>A copy of what the controller holds: its pixels and its scrolling.</summary>
internal sealed class PanelMemory(Size size)
{
    public PixelBuffer Pixels { get; } = new(size);

    public ScrollMap Map { get; private set; }

    /// <summary>False until every pixel has been written: memory is random at power-on.</summary>
    public bool IsKnown { get; private set; }

    public void Apply(UpdatePlan plan, PixelBuffer frame)
    {
        foreach (var (area, memoryRow, _) in plan.Windows)
        {
            for (int y = 0; y < area.Height; y++)
            {
                frame.Row(area.Y + y).Slice(area.X, area.Width).CopyTo(Pixels.Row(memoryRow + y)[area.X..]);
            }
        }

        (Map, IsKnown) = (plan.Map, true);
    }
}
