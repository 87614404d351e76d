namespace Porch.Input;

/// <summary>
/// Watches a film's contact resistance for the rise that begins a lift. A lifting finger's readings slide well before
/// the pressure gate closes.
/// </summary>
internal sealed class LiftDetector
{
    private const float EasingRise = 1.01f;

    // Doubt grows without bound as the contact opens, just when the slide is at its worst.
    private const float CertainRise = 1.15f;

    // The last three resistances. Their median shrugs off one bad reading, and follows a real change of force in two.
    private (float A, float B, float C)? _recent;

    /// <summary>
    /// Whether the force is falling, given that noise may have raised the resistance by the share <paramref name="doubt"/>.
    /// </summary>
    public bool IsEasing(float resistance, float doubt)
    {
        var (a, b, c) = _recent ?? (resistance, resistance, resistance);
        _recent = (b, c, resistance);
        return resistance > Math.Clamp(a, Math.Min(b, c), Math.Max(b, c)) * Math.Min(EasingRise + doubt, CertainRise);
    }

    /// <summary>Forgets the force of the last press.</summary>
    public void Reset() => _recent = null;
}
