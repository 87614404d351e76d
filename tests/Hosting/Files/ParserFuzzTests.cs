using System.Text.RegularExpressions;
using Microsoft.Extensions.Logging.Abstractions;

namespace Porch.Hosting.Tests;

/// <summary>Damaged input reads or is refused with its place, alike in any culture. No other exception escapes.</summary>
public class ParserFuzzTests
{
    private const int Rounds = 2000;

    private static readonly string[] Splinters =
    [
        "{", "}", "[", "]", "\"", "\\", ",", ":", "#", "//", "/*", "*/", "\n", "\r", " ", "\0", "-", ".", "=", "e", "0", "9",
        "null", "True", "1e99", "99999999999999999999", "\\ud800", "\ud800", "\u2028", "\u001b", "“", "é", "٣",
        "😀", "MHz", "[[[[[[[[[[",
    ];

    [Fact]
    public void Device_files() =>
        Fuzz(Repository.CodeBlock("docs/device-file.md", "jsonc"), text => DeviceFile.Parse(text, "f"), hasLines: true);

    [Theory]
    [InlineData("encoder")]
    [InlineData("framebuffer-800x480")]
    [InlineData("4d-8080-16-ctp")]
    public void Device_files_with_other_sections(string sample) =>
        Fuzz(Repository.Read($"devices/{sample}.json"), text => DeviceFile.Parse(text, "f"), hasLines: true);

    [Fact]
    public void Stored_calibrations() => Fuzz(
        Repository.Read("tests/Hosting/Formats/Version1/calibration.json"),
        text => _ = JsonFile.Parse(text, "f") is var root && CalibrationFile.IsNewer(root) ? null : CalibrationFile.Read(root),
        hasLines: true);

    [Theory]
    [InlineData("-67 4302 -1098240 -5794 12 22157568 65536 240 320 0\n")]
    [InlineData("# udev\nENV{LIBINPUT_CALIBRATION_MATRIX}=\"0 1.05 -0.02 -1.1 0 1.04\"\n")]
    public void Imported_calibrations(string sample)
    {
        var screen = new Orientation(new Size(240, 320), Rotation.None);
        var import = new CalibrationImport(screen, new Size(4096, 4096), null, NullLogger.Instance);
        Fuzz(sample, text => import.Convert(ForeignCalibration.Parse(text, "f")), hasLines: true);
    }

    [Fact]
    public void Scripts() => Fuzz(
        "tap 1 2\ntap \"A \\\"b\\\" #1\" # c\ndrag 1 2 3 4 1.5 s\nkey up\nturn -3\nwait 20\npng a.png\nfault reset\n",
        text => Script.Parse(text, "f"),
        hasLines: true);

    [Fact]
    public void Command_lines() => Fuzz(
        "--device board.json --simulate --port=8080 --updates 30 --script steps.txt --png out/picture.png",
        text => CommandLine.Parse(text.Split(' ')),
        hasLines: false);

    private static void Fuzz(string sample, Action<string> parse, bool hasLines)
    {
        var random = new Random(7);
        var refused = 0;
        for (var round = 0; round < Rounds; round++)
        {
            var text = Damage(sample, random);
            var error = Record.Exception(() => parse(text));
            var culture = Cultures.Awkward[round % Cultures.Awkward.Length];
            var abroad = Cultures.In(culture, () => Record.Exception(() => parse(text)));
            Assert.Equal(error?.Message, abroad?.Message);
            if (error is null)
            {
                continue;
            }

            refused++;
            Assert.True(error is PorchConfigurationException, $"{text}\n{error}");
            Assert.False(error.Message.Any(char.IsControl), error.Message);
            if (hasLines)
            {
                var line = int.Parse(Regex.Match(error.Message, @"^f:(\d+): \S").Groups[1].Value, provider: null);
                Assert.InRange(line, 1, TextFile.Normalize(text).Count('\n') + 1);
            }
        }

        // Both outcomes must be common, or the damage is too light or too heavy to test much.
        Assert.InRange(refused, Rounds / 5, Rounds - (Rounds / 50));
    }

    private static string Damage(string text, Random random)
    {
        for (var edits = random.Next(1, 4); edits > 0; edits--)
        {
            var at = random.Next(text.Length + 1);
            var length = random.Next(Math.Min(12, text.Length - at) + 1);
            text = random.Next(10) switch
            {
                0 => text[..at],
                1 or 2 => text.Remove(at, length),
                3 => text.Insert(random.Next(text.Length + 1), text.Substring(at, length)),
                _ => text.Insert(at, Splinters[random.Next(Splinters.Length)]),
            };
        }

        return text;
    }
}
