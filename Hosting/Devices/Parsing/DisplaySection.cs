using Porch.Drivers;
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

    private const int MaxTeLatencyMicros = 10_000;
    private const int MaxResendSeconds = 24 * 60 * 60;

    public static IReadOnlyList<string> Keys { get; } =
    [
        "module", "bus", "spi", "hz", "spiMode", "dc", "cs", "data", "wr", "rd", "port", "scl", "sda", "reset", "te", "rotation",
        "invert", "bgr", "mirrorX", "mirrorY", "offsetX", "offsetY", "bitsPerPixel", "read", "readDummyClocks", "refreshHz",
        "transferMicros", "resendSeconds", "teLatencyMicros", .. FramebufferSection.Keys,
    ];

    public static IReadOnlyList<string> Modules { get; } = [.. ModuleCatalog.All.Select(module => module.Name)];

    public static IReadOnlyList<string> Buses { get; } = [.. BusSection.Buses, FramebufferSection.Bus];

    public static DisplayDescription Read(JsonSection display, Wiring wiring)
    {
        if (display.Optional("bus")?.OneOf(Buses) == FramebufferSection.Bus)
        {
            var screen = FramebufferSection.Read(display);
            return screen with { Rotation = display.Optional("rotation") is { } turn ? ReadRotation(turn) : default };
        }

        var module =
            ModuleCatalog.Named(display.Required("module", "the panel's name, such as \"generic-240x320\"").OneOf(Modules));
        var panel = new DisplayDescription { Module = module.Name, Bus = display.Optional("bus")?.OneOf(Buses) };
        panel = BusSection.Read(panel, display, wiring);
        return panel with
        {
            Hz = display.Optional("hz")?.Whole(MinHz, MaxHz, Quantity.Hertz),
            Reset = wiring.OptionalPin(display.Optional("reset")),
            Te = wiring.OptionalPin(display.Optional("te")),
            Rotation = display.Optional("rotation") is { } rotation ? ReadRotation(rotation) : module.Rotation,
            Invert = display.Optional("invert")?.Boolean(),
            Bgr = display.Optional("bgr")?.Boolean(),
            MirrorX = display.Optional("mirrorX")?.Boolean() ?? false,
            MirrorY = display.Optional("mirrorY")?.Boolean() ?? false,
            OffsetX = display.Optional("offsetX")?.Whole(0, MemoryColumns - 1, Quantity.Pixels),
            OffsetY = display.Optional("offsetY")?.Whole(0, MemoryRows - 1, Quantity.Pixels),
            Format = display.Optional("bitsPerPixel") is { } bits ? ReadFormat(bits) : panel.Format,
            RefreshHz = display.Optional("refreshHz")?.Whole(MinRefreshHz, MaxRefreshHz, Quantity.Hertz),
            TeLatencyMicros = display.Optional("teLatencyMicros")?.Whole(0, MaxTeLatencyMicros, Quantity.Microseconds)
                ?? DisplayDescription.DefaultTeLatencyMicros,
            ResendSeconds = display.Optional("resendSeconds")?.Whole(0, MaxResendSeconds, Quantity.Seconds)
                ?? DisplayDescription.DefaultResendSeconds,
        };
    }

    private static PixelFormat ReadFormat(TypedValue value) => value.Number(Quantity.Count) switch
    {
        12 => PixelFormat.Rgb444,
        16 => PixelFormat.Rgb565,
        18 => PixelFormat.Rgb666,
        _ => throw value.Expected("12, 16 or 18"),
    };

    private static Rotation ReadRotation(TypedValue value) =>
        value.Number(Quantity.Degrees) is var degrees and (0 or 90 or 180 or 270)
            ? (Rotation)(int)degrees
            : throw value.Expected("0, 90, 180 or 270 (degrees clockwise)");
}
