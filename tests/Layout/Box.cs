namespace Porch.Layout.Tests;

/// <summary>A child with a natural size, which remembers its slot.</summary>
internal sealed class Box(int width, int height = 10) : ILayoutItem
{
    public bool IsVisible { get; init; } = true;

    public double Grow { get; init; }

    public double Shrink { get; init; }

    public int MinWidth { get; init; }

    public int MaxWidth { get; init; } = Constraints.Unbounded;

    /// <summary>Whether it gets taller as it gets narrower, as text does.</summary>
    public bool Reflows { get; init; }

    public Size Natural => Measure(Constraints.None);

    public Rect? Slot { get; private set; }

    public double ShrinkAlong(Axis axis) => Shrink;

    public (int Min, int Max) LimitsAlong(Axis axis) =>
        axis == Axis.Horizontal ? (MinWidth, MaxWidth) : (0, Constraints.Unbounded);

    public Size Measure(Constraints constraints)
    {
        int lines = Reflows ? (int)Math.Ceiling((double)width / Math.Max(1, constraints.MaxWidth)) : 1;
        return constraints.Constrain(new Size(Math.Clamp(width, MinWidth, MaxWidth), height * lines));
    }

    public void Arrange(Rect slot) => Slot = slot;
}
