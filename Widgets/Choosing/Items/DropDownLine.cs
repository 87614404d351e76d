using Porch.Layout;
using Porch.Rendering;
using Porch.Themes;

namespace Porch.Widgets;

/// <summary>Text with an icon at its end. A drop-down and the lines of its menu share it, so that they line up.</summary>
internal readonly record struct DropDownLine(Theme Theme, bool IsRightToLeft)
{
    private const int IconSide = 20;

    /// <summary>The width of all but the text.</summary>
    public int Furniture => Lead + Trail;

    private int Lead => Theme.Spacing * 3 / 2;

    private int Trail => IconSide + (Theme.Spacing * 3 / 2);

    public void Paint(Painter painter, Rect area, string text, Color color, Shape? icon, Color iconColor)
    {
        if (icon is not null)
        {
            int start = IsRightToLeft ? Theme.Spacing : area.Width - Theme.Spacing - IconSide;
            painter.DrawShape(icon, area.Slice(Axis.Horizontal, start, IconSide), iconColor);
        }

        var inside = area.Deflate(IsRightToLeft ? new Insets(Trail, 0, Lead, 0) : new Insets(Lead, 0, Trail, 0));
        painter.DrawText(text, ThemeFont.Body.In(Theme), inside, color);
    }
}
