namespace Porch.Rendering;

/// <summary>
/// A font's regular and bold faces, and the families to try for characters that they lack.
/// System fonts are never used, so text looks the same on every machine.
/// </summary>
/// <remarks>A loaded font stays in memory until the process ends: load each once. Apps and threads may share it.</remarks>
public sealed class FontFamily
{
    private readonly Lazy<FontFace> _regular;
    private readonly Lazy<FontFace> _bold;
    private readonly FontFamily[] _fallbacks;

    internal FontFamily(Lazy<FontFace> regular, Lazy<FontFace> bold, params FontFamily[] fallbacks) =>
        (_regular, _bold, _fallbacks) = (regular, bold, fallbacks);

    /// <summary>The family's name, as the font gives it.</summary>
    public string Name => _regular.Value.Typeface.FamilyName;

    /// <summary>Loads TrueType or OpenType files.</summary>
    /// <exception cref="InvalidDataException">A file is not a font.</exception>
    public static FontFamily FromFile(string regular, string? bold = null) => Of(
        new FontFace(File.ReadAllBytes(regular), regular),
        bold is null ? null : new FontFace(File.ReadAllBytes(bold), bold));

    /// <summary>Loads TrueType or OpenType data, such as an embedded resource. The streams stay open.</summary>
    /// <exception cref="InvalidDataException">A stream does not hold a font.</exception>
    public static FontFamily FromStream(Stream regular, Stream? bold = null)
    {
        ArgumentNullException.ThrowIfNull(regular);
        return Of(FontFace.Read(regular, "The regular stream"), bold is null ? null : FontFace.Read(bold, "The bold stream"));
    }

    /// <summary>This family, with <paramref name="fallbacks"/> tried in order for the characters that it lacks.</summary>
    public FontFamily WithFallback(params ReadOnlySpan<FontFamily> fallbacks) =>
        new(_regular, _bold, [.. _fallbacks, .. fallbacks]);

    /// <inheritdoc/>
    public override string ToString() => Name;

    internal FontFace Face(FontWeight weight) => (weight == FontWeight.Bold ? _bold : _regular).Value;

    /// <summary>The first face in the chain that has <paramref name="codePoint"/>.</summary>
    internal FontFace? FaceWith(int codePoint, FontWeight weight) =>
        Face(weight).Has(codePoint)
            ? Face(weight)
            : _fallbacks.Select(fallback => fallback.FaceWith(codePoint, weight)).FirstOrDefault(face => face is not null);

    private static FontFamily Of(FontFace regular, FontFace? bold) => new(new(regular), new(bold ?? regular));
}
