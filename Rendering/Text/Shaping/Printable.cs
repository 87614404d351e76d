namespace Porch.Rendering;

/// <summary>Replaces what cannot be shaped, one character for one, so that places in the text stay as they are.</summary>
internal static class Printable
{
    private const char WordJoiner = '\u2060';

    public static string From(string text, bool joinsLines)
    {
        if (!text.AsSpan().ContainsAnyExceptInRange(' ', '~'))
        {
            return text;
        }

        return string.Create(text.Length, (text, joinsLines), static (result, state) =>
        {
            var (source, lineBreak) = (state.text, state.joinsLines ? ' ' : '\n');
            for (int i = 0; i < source.Length; i++)
            {
                result[i] = source[i] switch
                {
                    '\t' => ' ',
                    '\r' when source.AsSpan(i + 1).StartsWith('\n') => WordJoiner,
                    '\n' or '\r' or '\f' or '\u0085' or '\u2028' or '\u2029' => lineBreak,
                    var control when char.IsControl(control) => WordJoiner,
                    var half when char.IsSurrogate(half) && !IsPaired(source, i) => '?',
                    var other => other,
                };
            }
        });
    }

    /// <summary>The text with its bidi embeddings, overrides and isolates made inert.</summary>
    public static string WithoutEmbeddings(string text) => string.Concat(
        text.Select(each => each is (>= '\u202A' and <= '\u202E') or (>= '\u2066' and <= '\u2069') ? WordJoiner : each));

    private static bool IsPaired(string text, int index) =>
        char.IsSurrogatePair(text, index) || (index > 0 && char.IsSurrogatePair(text, index - 1));
}
