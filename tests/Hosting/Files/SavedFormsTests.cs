using System.Text;
using System.Text.RegularExpressions;

namespace Porch.Hosting.Tests;

/// <summary>Each kind of file, whole and from the disk, in each way that people save it.</summary>
public class SavedFormsTests
{
    private static readonly Dictionary<string, Func<string, byte[]>> Forms = new()
    {
        ["a byte-order mark"] = text => Utf8('\uFEFF' + text),
        ["UTF-16"] = text => Encoding.Unicode.GetBytes('\uFEFF' + text),
        ["unmarked big-endian UTF-16"] = Encoding.BigEndianUnicode.GetBytes,
        ["a Latin-1 comment"] = text => [.. Encoding.Latin1.GetBytes(IsJson(text) ? "// café\n" : "# café\n"), .. Utf8(text)],
        ["CRLF"] = text => Utf8(text.ReplaceLineEndings("\r\n")),
        ["capitals"] = text => Utf8(
            Regex.Replace(text, "/dev/[a-z0-9/]+|[a-z]", each => each.Length > 1 ? each.Value : each.Value.ToUpperInvariant())),
        ["stray spaces"] = text => Utf8(Regex.Replace(text, "\"([^\"\n]*)\"", "\" $1 \"").Replace("\n", " \t\n  ")),
        ["empty lines"] = text => Utf8("\n" + text.Replace("\n", "\n\n")),
        ["quoted numbers"] = text => Utf8(Regex.Replace(text, """("[^"\n]*")|(?<![\w.])-?[0-9.]+(?![\w.])""", Quote)),
    };

    private static readonly Dictionary<string, string> Others = new()
    {
        ["script"] = "tap 10 20\ndrag 1 2 3 4 1500\nkey right\nturn -3\nwait 1.5 min\nwait 2.5\n",
        ["pointercal"] = "-67 4302 -1098240 -5794 12 22157568 65536 240 320 0\n",
        ["matrix"] = "ENV{libinput_calibration_matrix}=\"0 1.05 -0.02 -1.1 0 1.04\"\n",
        ["calibration"] = Repository.Read("tests/Hosting/Formats/Version1/calibration.json"),
    };

    public static TheoryData<string> Samples =>
    [
        .. Others.Keys,
        .. Directory.GetFiles(Repository.PathOf("devices")).Select(Path.GetFileName).Except(["device.schema.json"]),
    ];

    [Theory]
    [MemberData(nameof(Samples))]
    public void A_file_reads_the_same_in_any_form_and_culture(string sample)
    {
        string text = Others.GetValueOrDefault(sample) ?? Repository.Read($"devices/{sample}");
        object[] usual = Read(sample, Utf8(text));

        Assert.All(Forms, form => Assert.All(
            Cultures.Awkward, culture => Assert.Equal(usual, Cultures.In(culture, () => Read(sample, form.Value(text))))));
    }

    [Theory]
    [InlineData("fast.json", 64)]
    [InlineData("calibration", 64)]
    [InlineData("script", 1024)]
    public void A_file_may_reach_its_limit_and_not_pass_it(string sample, int kibibytes)
    {
        string text = Others.GetValueOrDefault(sample) ?? Repository.Read($"devices/{sample}");
        Assert.Equal(Read(sample, Utf8(text)), Read(sample, Utf8(text.PadRight(kibibytes * 1024))));

        var refusal = Assert.Throws<PorchConfigurationException>(() => Read(sample, Utf8(text.PadRight((kibibytes * 1024) + 1))));
        Assert.EndsWith($"The limit is {kibibytes} KiB.", refusal.Message);
    }

    private static object[] Read(string sample, byte[] bytes)
    {
        using var file = new ScratchFile(bytes);
        string Text() => TextFile.Read(file.Path, sample, CalibrationFile.MaxBytes);
        return sample switch
        {
            "script" => [.. Script.Load(file.Path).Select(step => step with { At = default })],
            "calibration" => [CalibrationFile.Read(JsonFile.Parse(Text(), "f"))],
            "pointercal" or "matrix" when ForeignCalibration.Parse(Text(), "f") is var read => [read.Matrix, read.Frame],
            _ => [DeviceFile.Load(file.Path)],
        };
    }

    private static bool IsJson(string text) => text.Contains("\"version\"");

    private static string Quote(Match match) => match.Groups[1].Success ? match.Value : $"\"{match.Value}\"";

    private static byte[] Utf8(string text) => Encoding.UTF8.GetBytes(text);
}
