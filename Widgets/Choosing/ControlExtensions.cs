using Porch.Input;
using Porch.Layout;
using Porch.Rendering;
using Porch.Themes;

namespace Porch.Widgets;

/// <summary>Small steps that most controls take.</summary>
internal static class ControlExtensions
{
    /// <summary>Takes the key and calls <paramref name="action"/>, if it is Enter or the space bar.</summary>
    public static void OnActivation(this KeyEvent e, Action action)
    {
        if (e.IsActivation)
        {
            e.Handled = true;
            action();
        }
    }

    /// <summary>Draws the body of a control: its fill, and its border if the theme gives it one.</summary>
    public static void DrawBody(this Painter painter, Rect area, int radius, Look look)
    {
        painter.Fill(area, radius, look.Fill);
        painter.Outline(area, radius, 1, look.Border);
    }
}
