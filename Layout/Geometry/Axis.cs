namespace Porch.Layout;

/// <summary>A direction on the upright screen.</summary>
public enum Axis
{
    /// <summary>Left to right.</summary>
    Horizontal,

    /// <summary>Top to bottom.</summary>
    Vertical,
}
