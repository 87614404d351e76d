using Porch.Layout;
using Porch.Rendering;

namespace Porch.Drivers;

/// <summary>The modules that a device file can name.</summary>
internal static class ModuleCatalog
{
    /// <summary>The ST7789VW's write cycle is 16 ns.</summary>
    private const int St7789VwSpiHz = 62_500_000;

    /// <summary>The ST7789V's is 66 ns.</summary>
    private const int St7789VSpiHz = 15_151_515;

    /// <summary>What each vendor's initialisation code waits after SLPOUT.</summary>
    private const long VendorSleepOutPause = 120 * Nanos.Millisecond;

    private static readonly Rect WholeMemory = new(0, 0, St7789Datasheet.MemoryColumns, St7789Datasheet.MemoryRows);

    /// <summary>Its sheet gives no initialisation code, so the controller keeps its own values.</summary>
    public static ModuleProfile Topway { get; } = new("lmt028dhhfwl-nea", WholeMemory, St7789VSpiHz)
    {
        Buses = [BusKind.Parallel8],
        Rotation = Rotation.Clockwise90,
        ResetTime = 170 * Nanos.Millisecond,
        WriteCycle = 86,
        TouchChip = "xpt2046",
        CountsBacklightPulses = true,
    };

    public static ModuleProfile HotDisplay { get; } = new("tft-h028c2qvtst3n45", WholeMemory, St7789VSpiHz)
    {
        Buses = [BusKind.Spi4, BusKind.Spi3, BusKind.Parallel8, BusKind.Parallel16],
        SleepOutPause = VendorSleepOutPause,
        VendorValues = VendorValues.HotDisplay,
    };

    /// <summary>Its sheet gives no SPI timing, so it has its controller's rating.</summary>
    public static ModuleProfile FourD { get; } = new("4dlcd-28320240-ips", WholeMemory, St7789VSpiHz)
    {
        Buses = [BusKind.Spi4, BusKind.Parallel16],
        IsInverted = true,
        SleepOutPause = VendorSleepOutPause,
        VendorValues = VendorValues.FourD,
        BacklightHz = 3000,
    };

    public static ModuleProfile Orient { get; } = new("afy240320a0", WholeMemory, St7789VSpiHz)
    {
        Buses = [BusKind.Rgb],
        IsInverted = true,
        SleepOutPause = VendorSleepOutPause,
        VendorValues = VendorValues.Orient,
    };

    public static IReadOnlyList<ModuleProfile> All { get; } =
    [
        Generic(WholeMemory),
        Generic(new Rect(0, 0, 240, 240)),
        Generic(new Rect(0, 20, 240, 280)),
        Generic(new Rect(52, 40, 135, 240)),
        Generic(new Rect(35, 0, 170, 320)),
        Generic(new Rect(34, 0, 172, 320)),
        Topway,
        HotDisplay,
        FourD,
        Orient,
    ];

    public static ModuleProfile Named(string name) => All.Single(module => module.Name == name);

    private static ModuleProfile Generic(Rect glass) => new($"generic-{glass.Size}", glass, St7789VwSpiHz)
    {
        Buses = [BusKind.Spi4, BusKind.Spi3, BusKind.Parallel8, BusKind.Parallel16],
        IsInverted = true,
    };
}
