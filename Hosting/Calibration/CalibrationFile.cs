using Porch.Input;
using Porch.Layout;

namespace Porch.Hosting;

/// <summary>Porch's own format for a calibration, and the glass that it was made on.</summary>
internal sealed record CalibrationFile(TouchCalibration Calibration, Size Glass)
{
    public const int MaxBytes = 64 * 1024;

    private const int Version = 1;
    private const int LargestGlass = 16_384;

    private static readonly string[] Keys = ["version", "width", "height", "a", "b", "c", "d", "e", "f"];
    private static readonly Quantity Coefficient = new("", "a number");

    /// <summary>Whether a later Porch wrote it. Only the version is looked at, since the rest may have changed.</summary>
    public static bool IsNewer(JsonEntry root) =>
        root.Children.FirstOrDefault(entry => Names.Match(entry.Key, ["version"]) is not null) is { } entry
        && new TypedValue("version", entry.Text, entry.At).Number(Quantity.Count) > Version;

    /// <exception cref="PorchConfigurationException">It is not a calibration of this version.</exception>
    public static CalibrationFile Read(JsonEntry root)
    {
        var file = new JsonSection(root, "", Keys);
        file.Required("version", "the format's version, 1").Whole(Version, Version);
        int Side(string key) => file.Required(key, "a side of the glass in pixels").Whole(1, LargestGlass, Quantity.Pixels);
        double Number(string key) => (double)file.Required(key, "one of the six coefficients").Number(-1e9m, 1e9m, Coefficient);
        double a = Number("a"), b = Number("b"), c = Number("c"), d = Number("d"), e = Number("e"), f = Number("f");
        return a * e == b * d
            ? throw root.At.Error("the coefficients map the whole film onto one line.")
            : new CalibrationFile(new TouchCalibration(a, b, c, d, e, f), new Size(Side("width"), Side("height")));
    }

    public string ToJson() => FormattableString.Invariant($$"""
        {
          "version": {{Version}},
          "width": {{Glass.Width}},
          "height": {{Glass.Height}},
          "a": {{Calibration.A:0.0########}},
          "b": {{Calibration.B:0.0########}},
          "c": {{Calibration.C:0.0########}},
          "d": {{Calibration.D:0.0########}},
          "e": {{Calibration.E:0.0########}},
          "f": {{Calibration.F:0.0########}}
        }

        """);
}
