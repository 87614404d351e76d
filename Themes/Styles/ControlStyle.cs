namespace Porch.Themes;

/// <summary>How a control looks in each of its states. The focus ring is drawn over any of them.</summary>
/// <param name="Normal">At rest.</param>
/// <param name="Pressed">Under a finger.</param>
/// <param name="Disabled">When it, or anything that holds it, is disabled.</param>
public readonly record struct ControlStyle(Look Normal, Look Pressed, Look Disabled);
