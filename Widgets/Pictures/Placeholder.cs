using Porch.Layout;
using Porch.Rendering;
using Porch.Themes;

namespace Porch.Widgets;

/// <summary>What stands in for a picture that cannot be shown.</summary>
internal static class Placeholder
{
    private const int IconSide = 24;

    public static void Draw(Painter painter, Rect area, int radius, Shape icon, Theme theme)
    {
        painter.Fill(area, radius, theme.Colors.Control);
        painter.DrawShape(icon, area.Centered(new Size(IconSide, IconSide)).Intersect(area), theme.Colors.Muted);
    }
}
