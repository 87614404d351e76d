namespace Porch.Themes;

/// <summary>How a control looks in each of its states. The focus ring is drawn over any of them.</summary>
public readonly record struct ControlStyle
{
    /// <summary>The look at rest.</summary>
    public required Look Normal { get; init; }

    /// <summary>The look under a finger.</summary>
    public required Look Pressed { get; init; }

    /// <summary>The look when the control, or anything that holds it, is disabled.</summary>
    public required Look Disabled { get; init; }
}
