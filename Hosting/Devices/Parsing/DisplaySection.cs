using Porch.Drivers;

namespace Porch.Hosting;

/// <summary>Reads "display".</summary>
internal static class DisplaySection
{
    // Wide on purpose: a clock above the module's rating earns a warning later. These catch a missing or doubled unit.
    public const int MinHz = 100_000;
    public const int MaxHz = 200_000_000;

    // ST7789V datasheet: the rates that FRCTRL2 can set.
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

    public static IReadOnlyList<string> Buses { get; } = [.. BusSection.Buses, DisplayDescription.NoModule];

    public static DisplayDescription Read(JsonSection display, Wiring wiring)
    {
        string? bus = display.Optional("bus")?.OneOf(Buses);
        if (bus == DisplayDescription.NoModule)
        {
            return ReadKernelScreen(display);
        }

        var module =
            ModuleCatalog.Named(display.Required("module", "the panel's name, such as \"generic-240x320\"").OneOf(Modules));
        var panel = new DisplayDescription { Module = module.Name, Bus = bus };
        panel = BusSection.Read(panel, display, wiring);
        return panel with
        {
            Hz = display.Optional("hz")?.Whole(MinHz, MaxHz, Quantity.Hertz),
            Reset = wiring.OptionalPin(display.Optional("reset")),
            Te = wiring.OptionalPin(display.Optional("te")),
            Rotation = display.Optional("rotation")?.Rotation() ?? module.Rotation,
            Invert = display.Optional("invert")?.Boolean(),
            Bgr = display.Optional("bgr")?.Boolean(),
            MirrorX = display.Optional("mirrorX")?.Boolean() ?? false,
            MirrorY = display.Optional("mirrorY")?.Boolean() ?? false,
            OffsetX = ReadOffset(display.Optional("offsetX"), module.Glass.Width, St7789Datasheet.MemoryColumns),
            OffsetY = ReadOffset(display.Optional("offsetY"), module.Glass.Height, St7789Datasheet.MemoryRows),
            Format = display.Optional("bitsPerPixel") is { } bits ? ReadFormat(bits) : panel.Format,
            RefreshHz = display.Optional("refreshHz")?.Whole(MinRefreshHz, MaxRefreshHz, Quantity.Hertz),
            TeLatencyMicros = display.Optional("teLatencyMicros")?.Whole(0, MaxTeLatencyMicros, Quantity.Microseconds)
                ?? DisplayDescription.DefaultTeLatencyMicros,
            ResendSeconds = display.Optional("resendSeconds")?.Whole(0, MaxResendSeconds, Quantity.Seconds)
                ?? DisplayDescription.DefaultResendSeconds,
        };
    }

    private static DisplayDescription ReadKernelScreen(JsonSection display)
    {
        display.Refuse(
            "on a framebuffer, which the kernel sets up", [.. Keys.Except([.. FramebufferSection.Keys, "bus", "rotation"])]);
        return new DisplayDescription
        {
            Module = DisplayDescription.NoModule,
            Bus = DisplayDescription.NoModule,
            Framebuffer = FramebufferSection.Read(display),
            Rotation = display.Optional("rotation")?.Rotation() ?? default,
        };
    }

    private static int? ReadOffset(TypedValue? value, int glass, int memory)
    {
        int? offset = value?.Whole(0, memory - 1, Quantity.Pixels);
        return offset + glass > memory
            ? throw value!.Expected($"at most {memory - glass}, so that the glass stays inside the controller's memory")
            : offset;
    }

    private static PixelFormat ReadFormat(TypedValue value) => value.Number(Quantity.Count) switch
    {
        12 => PixelFormat.Rgb444,
        16 => PixelFormat.Rgb565,
        18 => PixelFormat.Rgb666,
        _ => throw value.Expected("12, 16 or 18"),
    };
}
