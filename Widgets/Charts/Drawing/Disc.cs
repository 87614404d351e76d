using Porch.Rendering;

namespace Porch.Widgets;

/// <summary>A disc of any diameter, odd ones too, that is drawn in one operation.</summary>
internal static class Disc
{
    public static Shape Shape { get; } = Shape.Filled("M0 12A12 12 0 0 1 24 12A12 12 0 0 1 0 12Z");
}
