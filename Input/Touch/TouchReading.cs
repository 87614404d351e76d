using System.Numerics;

namespace Porch.Input;

/// <summary>What one poll found. The default is no touch.</summary>
/// <param name="Contact">How well the screen is touched.</param>
/// <param name="Position">In the source's own units; meaningful only if <see cref="HasPosition"/>.</param>
/// <param name="IsEasing">Whether the force is falling, so that a change of position may be the slide of a lift.</param>
internal readonly record struct TouchReading(Contact Contact, Vector2 Position = default, bool IsEasing = false)
{
    /// <summary>The source gave no answer, so the end of a press says nothing of the finger.</summary>
    public static TouchReading Lost => new() { IsLost = true };

    public bool IsLost { get; private init; }

    public bool HasPosition => Contact is Contact.Light or Contact.Firm;
}
