namespace Porch.Input;

/// <summary>Judges a film's contact by its resistance, which falls with force and does not depend on the place.</summary>
/// <param name="threshold">The resistance in ohms above which there is no touch. A press begins only at half of it.</param>
internal sealed class PressureGate(float threshold)
{
    // A lifting finger's readings slide before it crosses the threshold, and a quick rise in resistance gives it away.
    private const float LiftingRise = 1.3f;

    // The usual resistance follows a lasting change of force within a few polls.
    private const float Adaptation = 0.3f;

    private float _usual = float.NaN;

    public Contact Judge(float ohms)
    {
        if (!(ohms <= threshold))
        {
            return Contact.None;
        }

        bool isLifting = ohms > _usual * LiftingRise;
        _usual = float.IsNaN(_usual) ? ohms : float.Lerp(_usual, ohms, Adaptation);
        return isLifting ? Contact.Unsteady : ohms <= threshold / 2 ? Contact.Firm : Contact.Light;
    }

    /// <summary>Forgets the force of the last press.</summary>
    public void Reset() => _usual = float.NaN;
}
