using System.Numerics;
using Porch.Layout;

namespace Porch.Input;

/// <summary>Where a drag stands. In a drag along one axis, the offsets and the velocity are zero across it.</summary>
public readonly record struct DragEvent
{
    internal DragEvent(Point position, Point delta, Point total, Vector2 velocity) =>
        (Position, Delta, Total, Velocity) = (position, delta, total, velocity);

    /// <summary>Where the finger is, from the widget's top left corner.</summary>
    public Point Position { get; }

    /// <summary>How far it moved since the last event. The deltas of a drag add up to <see cref="Total"/>.</summary>
    public Point Delta { get; }

    /// <summary>How far it moved since contact.</summary>
    public Point Total { get; }

    /// <summary>Its speed in pixels a second; zero if it has come to rest.</summary>
    public Vector2 Velocity { get; }
}
