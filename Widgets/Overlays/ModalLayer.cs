using Porch.Input;
using Porch.Layout;

namespace Porch.Widgets;

/// <summary>
/// A sheet over the whole screen that keeps all input from what lies behind it, for a dialog or a menu.
/// Its children take their places by alignment and margin.
/// </summary>
internal class ModalLayer : Overlay
{
    /// <param name="dismiss">Called on Escape, and on a tap that misses the children.</param>
    public ModalLayer(Action dismiss)
    {
        Dismiss = dismiss;
        var tap = new TapGesture();
        tap.Tapped += DismissIfOutside;
        Gestures.Add(tap);
    }

    protected override bool IsModal => true;

    private Action Dismiss { get; }

    protected override void OnKey(KeyEvent e)
    {
        if (e.Key == Key.Escape)
        {
            e.Handled = true;
            Dismiss();
        }
    }

    private void DismissIfOutside(Point point)
    {
        // While the keyboard is up, the tap only puts that away.
        if (Tree?.Screen.Dock is null && !Children.Any(child => child.IsVisible && child.Bounds.Contains(point)))
        {
            Dismiss();
        }
    }
}
