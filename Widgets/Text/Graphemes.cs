using System.Globalization;

namespace Porch.Widgets;

/// <summary>Text as the characters that a reader sees: a letter with its accents, or an emoji, is one.</summary>
internal static class Graphemes
{
    public static IEnumerable<Range> Of(string text)
    {
        for (int start = 0, end; start < text.Length; start = end)
        {
            end = start + StringInfo.GetNextTextElementLength(text, start);
            yield return start..end;
        }
    }

    public static int Count(string text) => Of(text).Count();

    /// <summary>How many end at or before <paramref name="index"/>.</summary>
    public static int CountTo(string text, int index) => Of(text).TakeWhile(range => range.End.Value <= index).Count();

    /// <summary>The index at which the first <paramref name="count"/> end.</summary>
    public static int EndOf(string text, int count) => Of(text).Take(count).LastOrDefault().End.Value;

    /// <summary>The last boundary before <paramref name="index"/>, or 0.</summary>
    public static int Before(string text, int index) => EndOf(text, CountTo(text, index - 1));

    /// <summary>The first boundary after <paramref name="index"/>, or the end.</summary>
    public static int After(string text, int index) => EndOf(text, CountTo(text, index) + 1);
}
