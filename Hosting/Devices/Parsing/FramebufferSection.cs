using System.Globalization;
using System.Text.RegularExpressions;
using Porch.Layout;

namespace Porch.Hosting;

/// <summary>Reads a "display" that the kernel drives.</summary>
internal static partial class FramebufferSection
{
    private const RegexOptions AnyCase = RegexOptions.IgnoreCase | RegexOptions.CultureInvariant;
    private const int LongestSide = 4096;

    public static IReadOnlyList<string> Keys { get; } = ["framebuffer", "size"];

    public static FramebufferDescription Read(JsonSection display)
    {
        var size = ReadSize(display.Required("size", "the screen's width and height, such as \"800x480\""));
        return new FramebufferDescription(ReadPath(display), size);
    }

    public static string ReadPath(JsonSection display) => display.Optional("framebuffer") switch
    {
        null => "/dev/fb0",
        var value when NumberPattern().Match(value.Text.Trim()) is { Success: true } match => $"/dev/fb{match.Groups["n"]}",
        var value when value.Text.Trim() is ['/', ..] path && !path.Any(char.IsControl) => path,
        var value => throw value.Expected("a framebuffer such as \"/dev/fb0\""),
    };

    private static Size ReadSize(TypedValue value)
    {
        var match = SizePattern().Match(value.Text.Trim());
        return match.Success && Side("width") is > 0 and <= LongestSide and var width
            && Side("height") is > 0 and <= LongestSide and var height
            ? new Size(width, height)
            : throw value.Expected($"a width and height such as \"800x480\", each from 1 to {LongestSide}");

        int Side(string name) => int.Parse(match.Groups[name].ValueSpan, CultureInfo.InvariantCulture);
    }

    [GeneratedRegex("^(?:fb)?(?<n>[0-9]{1,2})$", AnyCase)]
    private static partial Regex NumberPattern();

    [GeneratedRegex(@"^(?<width>[0-9]{1,5})\s*[x×*]\s*(?<height>[0-9]{1,5})$", AnyCase)]
    private static partial Regex SizePattern();
}
