namespace Porch.Widgets.Tests;

/// <summary>A leaf that keeps its area as it narrows, as text does.</summary>
internal sealed class Block(int width = 40, int height = 20) : Widget
{
    public Size Natural { get; set => Set(ref field, value, Affects.Layout); } = new(width, height);

    public Action Measuring { get; set; }

    public Action Arranging { get; set; }

    protected override bool ShrinksAlong(Axis axis) => axis == Axis.Horizontal;

    protected override Size MeasureContent(Constraints constraints)
    {
        Measuring?.Invoke();
        int lines = (int)Math.Ceiling((double)Natural.Width / Math.Max(10, constraints.MaxWidth));
        return Natural with { Height = Natural.Height * Math.Max(1, lines) };
    }

    protected override void ArrangeContent(Rect area) => Arranging?.Invoke();
}
