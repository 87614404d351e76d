namespace Porch.Input;

/// <summary>
/// Watches a film's contact resistance for the rise that begins a lift. A lifting finger's readings slide well before
/// the pressure gate closes.
/// </summary>
internal sealed class LiftDetector
{
    private const float EasingRise = 1.01f;
    private const float LiftingRise = 1.3f;

    // Doubt grows without bound as the contact opens, just when the slide is at its worst.
    private const float CertainRise = 1.15f;

    // The last three resistances. Their median shrugs off one bad reading, and follows a real change of force in two.
    private (float A, float B, float C)? _recent;

    /// <summary>Marks a reading as easing if the force is falling, and voids its position if it is falling fast.</summary>
    /// <param name="reading">The reading to judge.</param>
    /// <param name="resistance">Its contact resistance, in any unit.</param>
    /// <param name="doubt">The share by which noise may have raised that.</param>
    public TouchReading Judge(TouchReading reading, float resistance, float doubt)
    {
        var (a, b, c) = _recent ?? (resistance, resistance, resistance);
        _recent = (b, c, resistance);
        float rise = resistance / Math.Clamp(a, Math.Min(b, c), Math.Max(b, c));
        return rise > LiftingRise
            ? new TouchReading(Contact.Unsteady)
            : reading with { IsEasing = rise > Math.Min(EasingRise + doubt, CertainRise) };
    }

    /// <summary>Forgets the force of the last press.</summary>
    public void Reset() => _recent = null;
}
