using Porch.Input;
using Porch.Layout;

namespace Porch.Widgets;

/// <summary>
/// A panel along the bottom of the screen that serves one field. The page or dialog that holds the field is lifted until
/// the field is clear of it. Lifting, unlike resizing, works for layouts that cannot scroll or shrink.
/// </summary>
internal sealed class Dock
{
    private const int MostPercentOfScreen = 60;
    private const int Clearance = 6;

    private readonly WidgetTree _tree;
    private readonly Widget _panel;
    private readonly Widget _field;
    private readonly Func<Rect> _caret;
    private readonly Action _dismiss;
    private readonly IDisposable _overlay;
    private int _lift;
    private bool _isPressedElsewhere;

    /// <param name="panel">What to show.</param>
    /// <param name="field">The attached widget that it serves.</param>
    /// <param name="caret">The part of the field to keep clear if all of it cannot be, in the field's coordinates.</param>
    /// <param name="dismiss">Called after a press on anything else.</param>
    public Dock(Widget panel, Widget field, Func<Rect> caret, Action dismiss)
    {
        (_tree, _panel, _field, _caret, _dismiss) = (field.Tree!, panel, field, caret, dismiss);
        _tree.Screen.Dock = this;
        _overlay = field.ShowOverlay(panel);
        _tree.Input.Touched += OnTouched;
    }

    public Rect SlotOf(Widget layer, Rect screen)
    {
        if (layer != _panel)
        {
            return _field.IsWithin(layer) ? screen with { Y = screen.Y - _lift } : screen;
        }

        int height =
            layer.Measure(Constraints.Loose(screen.Size with { Height = screen.Height * MostPercentOfScreen / 100 })).Height;
        return screen with { Y = screen.Bottom - height, Height = height };
    }

    /// <summary>Call after layout. Returns whether the screen must be arranged again.</summary>
    public bool KeepFieldClear()
    {
        var field = _field.ScreenBounds.Offset(new Point(0, _lift));
        int floor = _panel.Bounds.Y - Clearance, before = _lift;
        int lift = Math.Max(Math.Min(field.Bottom - floor, field.Y), field.Y + _caret().Bottom - floor);
        _lift = Math.Clamp(lift, 0, _panel.Bounds.Height);
        return _lift != before;
    }

    public void Close()
    {
        _tree.Input.Touched -= OnTouched;
        _overlay.Dispose();
        if (_tree.Screen.Dock == this)
        {
            _tree.Screen.Dock = null;
        }
    }

    // Not until the finger lifts, or the page would drop from under it.
    private void OnTouched(PointerKind kind, IInputNode? target)
    {
        if (kind == PointerKind.Down)
        {
            _isPressedElsewhere = target != _panel && target != _field;
        }
        else if (kind == PointerKind.Up && _isPressedElsewhere)
        {
            _dismiss();
        }
    }
}
