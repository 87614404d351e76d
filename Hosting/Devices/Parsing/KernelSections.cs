using Porch.Drivers;

namespace Porch.Hosting;

/// <summary>Reads the "touch", "keyboard" and "backlight" that the kernel drives.</summary>
internal static class KernelSections
{
    public const string Evdev = "evdev";

    public static IReadOnlyList<string> KeyboardKeys { get; } = ["input", "exclusive"];

    public static TouchDescription ReadTouch(JsonSection touch)
    {
        touch.Refuse(
            "with evdev, where the kernel drives the chip", "spi", "i2c", "irq", "reset", "hz", "plateOhms", "thresholdOhms");
        return new TouchDescription { Chip = Evdev, Input = ReadInput(touch), Calibration = FilmSection.ReadCalibration(touch) };
    }

    public static KeyboardDescription? ReadKeyboard(JsonSection file) => file.Section("keyboard", KeyboardKeys) is { } keyboard
        ? new KeyboardDescription(ReadInput(keyboard), keyboard.Optional("exclusive")?.Boolean() ?? true)
        : null;

    public static BacklightDescription ReadBacklight(TypedValue sysfs)
    {
        string expected = $"\"auto\" or a name under {SysfsBacklight.Folder}";
        string name = ReadName(sysfs, expected).Replace($"{SysfsBacklight.Folder}/", "", StringComparison.Ordinal).TrimEnd('/');
        return name is "" || name.Contains('/')
            ? throw sysfs.Expected(expected)
            : new BacklightDescription(Pin: null) { Sysfs = name };
    }

    private static string ReadInput(JsonSection section) => section.Optional("input") is { } value
        ? ReadName(value, "\"auto\", part of the device's name, or a path such as \"/dev/input/event0\"")
        : EvdevWatcher.Any;

    private static string ReadName(TypedValue value, string expected) =>
        value.Text.Trim() is not "" and var text && !text.Any(char.IsControl)
            ? Names.Match(text, [EvdevWatcher.Any]) ?? text
            : throw value.Expected(expected);
}
