namespace Porch.Rendering;

/// <summary>An even change from one colour to another across an area. It is dithered, so that it shows no bands.</summary>
/// <param name="From">The colour at the start.</param>
/// <param name="To">The colour at the end.</param>
/// <param name="Angle">Where it runs to, in degrees clockwise from the top: 90 is rightward and 180 downward.</param>
public readonly record struct Gradient(Color From, Color To, double Angle = 180);
