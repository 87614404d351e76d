using Porch.Layout;

namespace Porch.Input.Tests;

internal sealed class FakeNode(string name, Rect bounds) : IInputNode
{
    private readonly List<FakeNode> _children = [];

    public IInputNode Parent { get; private set; }

    public int ChildCount => _children.Count;

    public Rect ScreenBounds { get; set; } = bounds;

    public bool IsVisible { get; set; } = true;

    public bool IsEnabled { get; set; } = true;

    public bool IsHitTransparent { get; set; }

    public bool IsModal { get; set; }

    public List<Gesture> Gestures { get; } = [];

    public bool IsFocusable { get; set; }

    public int TabOrder { get; set; }

    public bool HasEditMode { get; set; }

    public Action<PointerEvent> PreviewPointer { get; set; }

    public Action<PointerEvent> Pointer { get; set; }

    public Action<KeyEvent> PreviewKey { get; set; }

    public Action<KeyEvent> Key { get; set; }

    public FocusState Focus { get; private set; }

    public int TimesBroughtIntoView { get; private set; }

    IReadOnlyList<Gesture> IInputNode.Gestures => Gestures;

    public FakeNode Add(string childName, int x, int y, int width, int height) =>
        Add(new FakeNode(childName, new Rect(x, y, width, height)));

    public FakeNode Add(FakeNode child)
    {
        _children.Add(child);
        child.Parent = this;
        return child;
    }

    public void Remove()
    {
        ((FakeNode)Parent)?._children.Remove(this);
        Parent = null;
    }

    public IInputNode ChildAt(int index) => _children[index];

    public void OnPreviewPointer(PointerEvent e) => PreviewPointer?.Invoke(e);

    public void OnPointer(PointerEvent e) => Pointer?.Invoke(e);

    public void OnPreviewKey(KeyEvent e) => PreviewKey?.Invoke(e);

    public void OnKey(KeyEvent e) => Key?.Invoke(e);

    public void OnFocusChanged(FocusState state) => Focus = state;

    public void BringIntoView() => TimesBroughtIntoView++;

    public override string ToString() => name;
}
