using Porch.Rendering;

namespace Porch.Themes;

/// <summary>The colours of a control in one state.</summary>
/// <param name="Fill">Its body.</param>
/// <param name="Content">The text or mark on the body.</param>
/// <param name="Border">A line around the body; transparent for none.</param>
public readonly record struct Look(Color Fill, Color Content, Color Border = default);
