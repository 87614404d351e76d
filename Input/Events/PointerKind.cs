namespace Porch.Input;

/// <summary>The stages of a press: one <see cref="Down"/>, any moves, then <see cref="Up"/> or <see cref="Cancel"/>.</summary>
public enum PointerKind
{
    /// <summary>The finger touched the screen.</summary>
    Down,

    /// <summary>The finger moved while touching.</summary>
    Move,

    /// <summary>The finger lifted.</summary>
    Up,

    /// <summary>The press was taken away. Undo whatever it began.</summary>
    Cancel,
}
