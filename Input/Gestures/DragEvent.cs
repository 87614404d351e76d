using System.Numerics;
using Porch.Layout;

namespace Porch.Input;

/// <summary>Where a drag stands. In a drag along one axis, the offsets and the velocity are zero across it.</summary>
/// <param name="Position">Where the finger is, from the widget's top left corner.</param>
/// <param name="Delta">How far it moved since the last event. The deltas of a drag add up to <paramref name="Total"/>.</param>
/// <param name="Total">How far it moved since contact.</param>
/// <param name="Velocity">Its speed in pixels a second; zero if it has come to rest.</param>
public readonly record struct DragEvent(Point Position, Point Delta, Point Total, Vector2 Velocity);
