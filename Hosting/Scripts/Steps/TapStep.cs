using Porch.Layout;

namespace Porch.Hosting;

/// <summary><c>tap X Y</c>: a short touch.</summary>
internal sealed record TapStep(Point Point) : ScriptStep;
