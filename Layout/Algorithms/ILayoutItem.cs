namespace Porch.Layout;

/// <summary>A child as the layout algorithms see it.</summary>
internal interface ILayoutItem
{
    bool IsVisible { get; }

    double Grow { get; }

    /// <summary>How readily it gives up space along <paramref name="axis"/>; 0 for never.</summary>
    double ShrinkAlong(Axis axis);

    /// <summary>The least and the most that it can take along <paramref name="axis"/>, margins included.</summary>
    (int Min, int Max) LimitsAlong(Axis axis);

    Size Measure(Constraints constraints);

    void Arrange(Rect slot);
}
