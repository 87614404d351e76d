namespace Porch.Widgets.Tests;

/// <summary>A leaf that keeps its area as it narrows, as text does, and counts how often it is measured.</summary>
internal sealed class Block(int width = 40, int height = 20) : Widget
{
    public Size Natural { get; set => Set(ref field, value, Affects.Layout); } = new(width, height);

    public int Measures { get; private set; }

    public Action Measuring { get; set; }

    public Action Arranging { get; set; }

    protected override bool ShrinksAlong(Axis axis) => axis == Axis.Horizontal;

    protected override Size MeasureContent(Constraints constraints)
    {
        Measures++;
        Measuring?.Invoke();
        int lines = (int)Math.Ceiling((double)Natural.Width / Math.Max(10, constraints.MaxWidth));
        return Natural with { Height = Natural.Height * Math.Max(1, lines) };
    }

    protected override void ArrangeContent(Rect area) => Arranging?.Invoke();
}
