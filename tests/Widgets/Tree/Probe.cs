using Porch.Input;

namespace Porch.Widgets.Tests;

/// <summary>A widget that counts what is asked of it, and notes the touches that pass.</summary>
internal sealed class Probe(List<string> route = null) : Overlay
{
    public Size Natural { get; set => Set(ref field, value, Affects.Layout); } = new(20, 20);

    public Color Ink { get; set => Set(ref field, value, Affects.Paint); } = Color.White;

    public Action<PointerEvent> Preview { get; init; }

    public Action<PointerEvent> Bubble { get; init; }

    public Action Attached { get; set; }

    public (int Measures, int Arranges, int Paints) Work { get; set; }

    protected override bool IsHitTransparent => false;

    public IDisposable Tick(TimeSpan period, Action action) => Every(period, action);

    protected override void OnAttached() => Attached?.Invoke();

    protected override Size MeasureContent(Constraints constraints)
    {
        Work = Work with { Measures = Work.Measures + 1 };
        return Children.Count > 0 ? base.MeasureContent(constraints) : Natural;
    }

    protected override void ArrangeContent(Rect area)
    {
        Work = Work with { Arranges = Work.Arranges + 1 };
        base.ArrangeContent(area);
    }

    protected override void Paint(Painter painter)
    {
        Work = Work with { Paints = Work.Paints + 1 };
        painter.Fill(painter.Bounds, Ink);
    }

    protected override void OnPreviewPointer(PointerEvent e)
    {
        route?.Add($"{Name} tunnel {e.Kind} {e.Position}");
        Preview?.Invoke(e);
    }

    protected override void OnPointer(PointerEvent e)
    {
        route?.Add($"{Name} bubble {e.Kind} {e.Position}");
        Bubble?.Invoke(e);
    }
}
