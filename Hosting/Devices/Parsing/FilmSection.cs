using Porch.Drivers;

namespace Porch.Hosting;

/// <summary>Reads the keys of "touch" that describe the film and its calibration.</summary>
internal static class FilmSection
{
    private static readonly Quantity Ohms = new(
        "ohms",
        "a resistance such as 400 or \"3k\"",
        ("ohm", 1), ("ohms", 1), ("\u03A9", 1), ("\u2126", 1),
        ("k\u03A9", 1e3m), ("k\u2126", 1e3m), ("k", 1e3m), ("kohm", 1e3m));

    public static IReadOnlyList<string> Keys { get; } =
        ["plateOhms", "thresholdOhms", "calibration", "importCalibration", "importRotation"];

    public static Xpt2046Settings ReadFilm(JsonSection touch)
    {
        var film = new Xpt2046Settings();
        return new Xpt2046Settings
        {
            PlateOhms = touch.Optional("plateOhms")?.Whole(50, 5000, Ohms) ?? film.PlateOhms,
            ThresholdOhms = touch.Optional("thresholdOhms")?.Whole(100, 100_000, Ohms) ?? film.ThresholdOhms,
        };
    }

    public static CalibrationDescription ReadCalibration(JsonSection touch) => new()
    {
        Path = touch.Optional("calibration") is { } stored ? PathOf(stored) : null,
        ImportPath = touch.Optional("importCalibration") is { } foreign ? PathOf(foreign) : null,
        ImportRotation = touch.Optional("importRotation")?.Rotation(),
    };

    private static string PathOf(TypedValue value)
    {
        string text = value.Text.Trim(), deviceFile = Path.GetFullPath(value.At!.Value.File);
        if (text.Length == 0 || text.Any(char.IsControl) || Path.EndsInDirectorySeparator(text))
        {
            throw value.Expected("the name of a file, such as \"touch.json\"");
        }

        string path = text.StartsWith("~/", StringComparison.Ordinal)
            ? Path.Join(Environment.GetFolderPath(Environment.SpecialFolder.UserProfile), text.AsSpan(2))
            : text;
        path = Path.GetFullPath(path, Path.GetDirectoryName(deviceFile)!);

        // Either would look like a damaged calibration, and be set aside.
        bool isDevice = Path.GetDirectoryName(path) == "/dev";
        return path == deviceFile || isDevice ? throw value.Expected("a file of its own, such as \"touch.json\"") : path;
    }
}
