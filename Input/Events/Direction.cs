namespace Porch.Input;

/// <summary>The way something moves on the upright screen.</summary>
public enum Direction
{
    /// <summary>Toward the left edge.</summary>
    Left,

    /// <summary>Toward the right edge.</summary>
    Right,

    /// <summary>Toward the top edge.</summary>
    Up,

    /// <summary>Toward the bottom edge.</summary>
    Down,
}
