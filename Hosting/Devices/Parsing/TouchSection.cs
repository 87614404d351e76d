using Porch.Drivers;

namespace Porch.Hosting;

/// <summary>Reads "touch".</summary>
internal static class TouchSection
{
    // Wide on purpose: these catch a missing unit, or the display's clock copied here.
    private const int MinHz = 10_000;
    private const int MaxHz = 10_000_000;

    // The FT6336's limit, and the clock that Linux boards give I2C unless told otherwise.
    private const int MaxI2cHz = 400_000;
    private const int UsualI2cHz = 100_000;

    private const int MaxStuckSeconds = 60 * 60;

    public static IReadOnlyList<string> Keys { get; } =
        ["chip", "spi", "i2c", "irq", "reset", "hz", "stuckSeconds", .. FilmSection.Keys, "input"];

    public static IReadOnlyList<string> Chips { get; } = ["xpt2046", "ft6336", KernelSections.Evdev];

    public static TouchDescription Read(JsonSection touch, Wiring wiring, ModuleProfile module) =>
        ReadChip(touch, wiring, module) with
        {
            StuckSeconds = touch.Optional("stuckSeconds")?.Whole(0, MaxStuckSeconds, Quantity.Seconds)
                ?? TouchDescription.DefaultStuckSeconds,
        };

    private static TouchDescription ReadChip(JsonSection touch, Wiring wiring, ModuleProfile module)
    {
        string chip = touch.Optional("chip")?.OneOf(Chips) ?? module.TouchChip
            ?? throw touch.Missing("chip", "the touch controller, such as \"xpt2046\"");
        if (chip == KernelSections.Evdev)
        {
            return KernelSections.ReadTouch(touch);
        }

        touch.Refuse("unless \"chip\" is \"evdev\"", "input");
        if (chip == "ft6336")
        {
            touch.Refuse("with an FT6336, which is on I2C", "spi", "plateOhms", "thresholdOhms");
            return ReadCapacitive(touch, wiring);
        }

        touch.Refuse("with an XPT2046", "i2c", "reset");
        return ReadResistive(touch, wiring);
    }

    private static TouchDescription ReadCapacitive(JsonSection touch, Wiring wiring) => new()
    {
        Chip = "ft6336",
        I2c = Wiring.I2c(touch.Required("i2c", "its bus, such as 1 for /dev/i2c-1")),
        Irq = wiring.OptionalPin(touch.Optional("irq")),
        Reset = wiring.OptionalPin(touch.Optional("reset")),
        Hz = touch.Optional("hz")?.Whole(MinHz, MaxI2cHz, Quantity.Hertz) ?? UsualI2cHz,
        Calibration = FilmSection.ReadCalibration(touch),
    };

    private static TouchDescription ReadResistive(JsonSection touch, Wiring wiring) => new()
    {
        Chip = "xpt2046",
        Spi = wiring.Spi(touch.Required("spi", "its bus and chip select, such as \"0.1\" for /dev/spidev0.1")),
        Irq = wiring.OptionalPin(touch.Optional("irq")),
        Hz = touch.Optional("hz")?.Whole(MinHz, MaxHz, Quantity.Hertz) ?? TouchDescription.DefaultHz,
        Film = FilmSection.ReadFilm(touch),
        Calibration = FilmSection.ReadCalibration(touch),
    };
}
