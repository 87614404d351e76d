namespace Porch.Widgets;

/// <summary>How one page gives way to another.</summary>
public enum Transition
{
    /// <summary>At once, or in a few bands if the bus cannot carry the whole change without tearing.</summary>
    Cut,

    /// <summary>Sideways if the bus can carry that without tearing, and otherwise as <see cref="Cut"/>.</summary>
    Slide,
}
