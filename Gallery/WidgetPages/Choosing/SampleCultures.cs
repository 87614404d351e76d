using System.Globalization;

namespace Porch.Gallery;

/// <summary>The little of each culture that the pickers read, so that the gallery runs on a board with no ICU.</summary>
internal static class SampleCultures
{
    private static readonly string[] HungarianMonths =
    [
        "január", "február", "március", "április", "május", "június",
        "július", "augusztus", "szeptember", "október", "november", "december", "",
    ];

    public static CultureInfo Named(string name) => name switch
    {
        "en-GB" => new(name) { DateTimeFormat = { ShortDatePattern = "dd/MM/yyyy" } },
        "en-US" => new(name) { DateTimeFormat = { ShortDatePattern = "M/d/yyyy", ShortTimePattern = "h:mm tt" } },
        "de-DE" => new(name) { DateTimeFormat = { ShortTimePattern = "HH:mm" } },
        "hu-HU" => new(name) { DateTimeFormat = { ShortDatePattern = "yyyy. MM. dd.", MonthNames = HungarianMonths } },
        _ => throw new ArgumentOutOfRangeException(nameof(name), name, "The gallery has no such culture."),
    };
}
