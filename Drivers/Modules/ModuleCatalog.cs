using Porch.Layout;

namespace Porch.Drivers;

/// <summary>The modules that a device file can name.</summary>
internal static class ModuleCatalog
{
    /// <summary>The ST7789VW's write cycle is 16 ns.</summary>
    private const int St7789VwSpiHz = 62_500_000;

    public static IReadOnlyList<ModuleProfile> All { get; } =
    [
        Generic(new Rect(0, 0, 240, 320)),
        Generic(new Rect(0, 0, 240, 240)),
        Generic(new Rect(0, 20, 240, 280)),
        Generic(new Rect(52, 40, 135, 240)),
        Generic(new Rect(35, 0, 170, 320)),
        Generic(new Rect(34, 0, 172, 320)),
    ];

    public static ModuleProfile Named(string name) => All.Single(module => module.Name == name);

    private static ModuleProfile Generic(Rect glass) => new($"generic-{glass.Size}", glass, St7789VwSpiHz) { IsInverted = true };
}
