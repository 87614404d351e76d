using System.Globalization;

namespace Porch.Hosting.Tests;

internal static class Cultures
{
    /// <summary>A dotless i, a decimal comma, and a minus sign that is not a hyphen.</summary>
    public static readonly string[] Awkward = ["tr-TR", "de-DE", "sv-SE"];

    public static T In<T>(string culture, Func<T> work)
    {
        var before = CultureInfo.CurrentCulture;
        CultureInfo.CurrentCulture = CultureInfo.GetCultureInfo(culture);
        try
        {
            return work();
        }
        finally
        {
            CultureInfo.CurrentCulture = before;
        }
    }
}
