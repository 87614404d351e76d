using Porch.Rendering;

namespace Porch.Themes;

/// <summary>The fonts that come with Porch.</summary>
public static class Fonts
{
    /// <summary>Inter, for Latin, Greek and Cyrillic, under the SIL Open Font License. Its digits all have one width.</summary>
    public static FontFamily Inter { get; } = new(Embedded("Inter-Regular.otf"), Embedded("Inter-SemiBold.otf"));

    private static Lazy<FontFace> Embedded(string name) => new(() =>
    {
        using var stream = typeof(Fonts).Assembly.GetManifestResourceStream(name)!;
        return FontFace.Read(stream, name);
    });
}
