using Porch.Input;
using Porch.Layout;
using Porch.Rendering;
using Porch.Themes;

namespace Porch.Widgets;

/// <summary>The top of the tree. It holds the app's root widget, and the overlays that float above it.</summary>
internal sealed class Screen : Widget
{
    private readonly Dictionary<Widget, Widget> _overlayOwners = [];
    private Widget? _content;

    public Screen(Visual root) => (Visual, Background) = (root, ThemeColor.Background);

    /// <summary>Raised for a key that has bubbled all the way up.</summary>
    public event Action<KeyEvent>? KeyUnhandled;

    public Widget? Content
    {
        get => _content;
        set
        {
            if (SetChild(ref _content, value))
            {
                Tree?.Transitions.Cut();
            }
        }
    }

    /// <summary>Places the keyboard along the bottom edge while a field is edited; otherwise null.</summary>
    public Dock? Dock { get; set => Set(ref field, value, Affects.Layout); }

    public IDisposable Float(Widget overlay, Widget owner)
    {
        VerifyCanAdopt(overlay);
        _overlayOwners[overlay] = owner;
        Children.Add(overlay);
        Tree?.Transitions.Cut();
        return new Floating(this, overlay);
    }

    /// <summary>An overlay takes its owner's theme and direction, yet is not below it to hear of a change.</summary>
    public void RefreshOverlays()
    {
        foreach (var overlay in _overlayOwners.Keys)
        {
            overlay.RefreshTheme();
            overlay.InvalidateLayoutOfSubtree();
        }
    }

    protected override void ArrangeContent(Rect area)
    {
        for (int i = 0; i < ChildSpan.Length; i++)
        {
            ChildSpan[i].Arrange(Dock?.SlotOf(ChildSpan[i], area) ?? area);
        }
    }

    protected override void OnKey(KeyEvent e) => KeyUnhandled?.Invoke(e);

    private protected override Theme ThemeFor(Widget child) => _overlayOwners.GetValueOrDefault(child, this).Theme;

    private protected override bool IsRightToLeftFor(Widget child) => _overlayOwners.GetValueOrDefault(child, this).IsRightToLeft;

    private protected override void OnChildRemoved(Widget child)
    {
        _overlayOwners.Remove(child);
        Tree?.Transitions.Cut();
    }

    private sealed class Floating(Screen screen, Widget overlay) : IDisposable
    {
        public void Dispose() => screen.Children.Remove(overlay);
    }
}
