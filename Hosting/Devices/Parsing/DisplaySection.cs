using Porch.Layout;

namespace Porch.Hosting;

/// <summary>Reads "display".</summary>
internal static class DisplaySection
{
    // Wide on purpose: a clock above the module's rating earns a warning later. These catch a missing or doubled unit.
    private const int MinHz = 100_000;
    private const int MaxHz = 200_000_000;

    // ST7789V datasheet: the size of frame memory, and the rates that FRCTRL2 can set.
    private const int MemoryColumns = 240;
    private const int MemoryRows = 320;
    private const int MinRefreshHz = 39;
    private const int MaxRefreshHz = 116;

    private const int MaxTransferMicros = 10_000;
    private const int MaxTeLatencyMicros = 10_000;

    public static IReadOnlyList<string> Keys { get; } =
    [
        "module", "bus", "spi", "hz", "spiMode", "dc", "reset", "te", "rotation", "invert", "bgr", "offsetX", "offsetY",
        "read", "refreshHz", "transferMicros", "teLatencyMicros",
    ];

    public static IReadOnlyList<string> Modules { get; } =
        ["generic-240x320", "generic-240x240", "generic-240x280", "generic-135x240", "generic-170x320", "generic-172x320"];

    public static IReadOnlyList<string> Buses { get; } = ["spi4"];

    public static DisplayDescription Read(JsonSection display, Wiring wiring) => new()
    {
        Module = display.Required("module", "the panel's name, such as \"generic-240x320\"").OneOf(Modules),
        Bus = display.Optional("bus")?.OneOf(Buses),
        Spi = wiring.Spi(display.Required("spi", "its bus and chip select, such as \"0.0\" for /dev/spidev0.0")),
        Hz = display.Optional("hz")?.Whole(MinHz, MaxHz, Quantity.Hertz),
        SpiMode = display.Optional("spiMode") is { } mode ? ReadSpiMode(mode) : null,
        Dc = wiring.Pin(display.Required("dc", "the GPIO wired to the panel's data/command pin")),
        Reset = wiring.OptionalPin(display.Optional("reset")),
        Te = wiring.OptionalPin(display.Optional("te")),
        Rotation = display.Optional("rotation") is { } rotation ? ReadRotation(rotation) : Rotation.None,
        Invert = display.Optional("invert")?.Boolean(),
        Bgr = display.Optional("bgr")?.Boolean(),
        OffsetX = display.Optional("offsetX")?.Whole(0, MemoryColumns - 1, Quantity.Pixels),
        OffsetY = display.Optional("offsetY")?.Whole(0, MemoryRows - 1, Quantity.Pixels),
        Read = display.Optional("read")?.Boolean() ?? false,
        RefreshHz = display.Optional("refreshHz")?.Whole(MinRefreshHz, MaxRefreshHz, Quantity.Hertz),
        TransferMicros = display.Optional("transferMicros")?.Whole(0, MaxTransferMicros, Quantity.Microseconds),
        TeLatencyMicros = display.Optional("teLatencyMicros")?.Whole(0, MaxTeLatencyMicros, Quantity.Microseconds)
            ?? DisplayDescription.DefaultTeLatencyMicros,
    };

    private static int ReadSpiMode(TypedValue value) =>
        value.Number(Quantity.Count) is var mode and (0 or 3) ? (int)mode : throw value.Expected("0 or 3");

    private static Rotation ReadRotation(TypedValue value) =>
        value.Number(Quantity.Degrees) is var degrees and (0 or 90 or 180 or 270)
            ? (Rotation)(int)degrees
            : throw value.Expected("0, 90, 180 or 270 (degrees clockwise)");
}
