using Porch.Layout;

namespace Porch.Hosting;

/// <summary><c>drag X1 Y1 X2 Y2 MS</c>: a touch that moves in a straight line.</summary>
internal sealed record DragStep(Point From, Point To, TimeSpan Duration) : ScriptStep;
