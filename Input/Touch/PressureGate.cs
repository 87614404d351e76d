namespace Porch.Input;

/// <summary>Judges a film's contact by its resistance, which falls with force and does not depend on the place.</summary>
/// <param name="Threshold">The resistance in ohms above which there is no touch.</param>
internal readonly record struct PressureGate(float Threshold)
{
    /// <summary>A press begins only at twice the force at which it ends, so a hovering finger cannot chatter.</summary>
    public Contact Judge(float ohms) => ohms <= Threshold / 2 ? Contact.Firm : ohms <= Threshold ? Contact.Light : Contact.None;
}
