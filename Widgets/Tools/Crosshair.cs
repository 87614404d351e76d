using Porch.Layout;
using Porch.Rendering;

namespace Porch.Widgets;

/// <summary>A cross that marks one pixel exactly.</summary>
internal static class Crosshair
{
    /// <summary>Draws arms that reach <paramref name="arm"/> pixels from the centre, and are 1 + 2 × spread wide.</summary>
    public static void DrawCross(this Painter painter, Point centre, int arm, Color color, int spread = 0)
    {
        painter.Fill(new Rect(centre.X - arm, centre.Y - spread, (2 * arm) + 1, (2 * spread) + 1), color);
        painter.Fill(new Rect(centre.X - spread, centre.Y - arm, (2 * spread) + 1, (2 * arm) + 1), color);
    }
}
