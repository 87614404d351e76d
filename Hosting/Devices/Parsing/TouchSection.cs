namespace Porch.Hosting;

/// <summary>Reads "touch".</summary>
internal static class TouchSection
{
    // Wide on purpose: these catch a missing unit, or the display's clock copied here.
    private const int MinHz = 10_000;
    private const int MaxHz = 10_000_000;

    public static IReadOnlyList<string> Keys { get; } = ["chip", "spi", "irq", "hz", .. FilmSection.Keys];

    public static IReadOnlyList<string> Chips { get; } = ["xpt2046"];

    public static TouchDescription Read(JsonSection touch, Wiring wiring) => new()
    {
        Chip = touch.Required("chip", "the touch controller, such as \"xpt2046\"").OneOf(Chips),
        Spi = wiring.Spi(touch.Required("spi", "its bus and chip select, such as \"0.1\" for /dev/spidev0.1")),
        Irq = wiring.OptionalPin(touch.Optional("irq")),
        Hz = touch.Optional("hz")?.Whole(MinHz, MaxHz, Quantity.Hertz) ?? TouchDescription.DefaultHz,
        Film = FilmSection.ReadFilm(touch),
        Calibration = FilmSection.ReadCalibration(touch),
    };
}
