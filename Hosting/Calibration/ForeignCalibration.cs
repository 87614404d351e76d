using System.Text.RegularExpressions;
using Porch.Layout;

namespace Porch.Hosting;

/// <summary>The numbers of tslib's pointercal or of libinput's matrix, as they stand in a file.</summary>
/// <param name="Matrix">a to f, with tslib's divisor applied.</param>
/// <param name="IsNormalised">Whether both sides run from 0 to 1, as libinput's do, not in counts and pixels.</param>
/// <param name="Frame">The size of tslib's framebuffer, if it is given.</param>
/// <param name="QuarterTurns">How far tslib turns the picture clockwise, after the matrix.</param>
/// <param name="At">Where the numbers begin.</param>
internal sealed partial record ForeignCalibration(double[] Matrix, bool IsNormalised, Size? Frame, int QuarterTurns, FileLine At)
{
    // Far above any real matrix of libinput's, and far below what a pointercal that was cut short holds.
    private const double LargestNormalised = 100;

    private static readonly Quantity Plain = new("", "a number");

    /// <exception cref="PorchConfigurationException">The text is neither.</exception>
    public static ForeignCalibration Parse(string text, string name)
    {
        var words = Words(text, name);
        var at = words.FirstOrDefault()?.At ?? new FileLine(name, 1);
        double[] numbers = [.. words.Select(word => (double)word.Number(Plain))];
        if (numbers is [_, _, _, _, _, _] or [_, _, _, _, _, _, 0, 0, 1])
        {
            return numbers.All(number => Math.Abs(number) <= LargestNormalised)
                ? new ForeignCalibration(numbers[..6], IsNormalised: true, null, 0, at)
                : throw at.Error("these are too large for libinput's matrix, and a pointercal needs a divisor after them.");
        }

        if (numbers.Length is not (7 or 9 or 10))
        {
            throw at.Error($"found {numbers.Length} numbers. A pointercal has 7, 9 or 10, and libinput's matrix has 6.");
        }

        double divisor = numbers[6] != 0 ? numbers[6] : throw (words[6] with { Name = "the divisor" }).Expected("other than 0");
        int Whole(int index, string what, int min, int max) => (words[index] with { Name = what }).Whole(min, max);
        var frame = numbers.Length > 7 ? new Size(Whole(7, "the width", 0, 16_384), Whole(8, "the height", 0, 16_384)) : default;
        return new ForeignCalibration(
            [.. numbers[..6].Select(number => number / divisor)],
            IsNormalised: false,
            frame is { Width: > 0, Height: > 0 } ? frame : null,
            numbers.Length > 9 ? Whole(9, "the rotation", 0, 3) : 0,
            at);
    }

    private static List<TypedValue> Words(string text, string name)
    {
        var lines = TextFile.Normalize(text).Split('\n')
            .Select((line, index) => (Text: line.Split('#')[0], At: new FileLine(name, index + 1)))
            .ToList();
        var settings = lines.Select(line => (Match: Setting().Match(line.Text), line.At))
            .Where(line => line.Match.Success).ToList();
        if (settings.DistinctBy(setting => setting.Match.Groups["numbers"].Value.Trim()).Skip(1).ToList() is [var other, ..])
        {
            throw other.At.Error(
                $"this matrix differs from the one on line {settings[0].At.Line}. Put the right one in a file of its own.");
        }

        lines = settings is [var only, ..] ? [(only.Match.Groups["numbers"].Value, only.At)] : lines;
        return [.. lines.SelectMany(line => Split(line.Text).Select(word => new TypedValue("each value", word, line.At)))];
    }

    // A comma between digits is a decimal mark where something else parts the numbers.
    private static string[] Split(string line)
    {
        string[] words = [.. Separator().Split(line).Where(word => word.Length > 0)];
        return words is [var one] && one.Count(letter => letter == ',') > 1 ? one.Split(',') : words;
    }

    // A udev rule or property, an X.Org option, or a line of `xinput list-props`, whose "Default" is not the one in force.
    [GeneratedRegex(
        """calibration[_ ]?matrix(?!\s*default)(?:\s*\([0-9]+\))?[\s}:="']+(?<numbers>[^"']*)""",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex Setting();

    [GeneratedRegex("""(?:,?[\s;"'\u200B\uFEFF]|,$)+""")]
    private static partial Regex Separator();
}
