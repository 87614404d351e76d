namespace Porch.Hosting;

/// <summary>Reads "backlight".</summary>
internal static class BacklightSection
{
    public static IReadOnlyList<string> Keys { get; } = ["pin", "activeLow"];

    public static BacklightDescription Read(JsonSection backlight, Wiring wiring) => new(
        wiring.Pin(backlight.Required("pin", "the GPIO that switches the backlight")),
        backlight.Optional("activeLow")?.Boolean() ?? false);
}
