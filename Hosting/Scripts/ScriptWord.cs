using System.Text;

namespace Porch.Hosting;

/// <summary>A word of a script line, or a text in quotes.</summary>
internal readonly record struct ScriptWord(string Text, bool Quoted)
{
    /// <summary>The words of a line, up to its comment.</summary>
    public static List<ScriptWord> Split(string line, FileLine at)
    {
        var words = new List<ScriptWord>();
        var next = 0;
        while (next < line.Length && line[next] != '#')
        {
            if (IsSpace(line[next]))
            {
                next++;
            }
            else
            {
                var closers = ClosersOf(line[next]);
                words.Add(closers is null ? ReadBare(line, ref next) : ReadQuoted(line, ref next, closers, at));
            }
        }

        return words;
    }

    private static bool IsSpace(char c) => char.IsWhiteSpace(c) || c is '\u200B' or '\uFEFF';

    // Word processors and chat programs curl the quotes.
    private static string? ClosersOf(char opener) => opener switch
    {
        '"' => "\"",
        '“' or '„' or '”' => "”“",
        _ => null,
    };

    private static ScriptWord ReadBare(string line, ref int next)
    {
        var start = next;
        while (next < line.Length && !IsSpace(line[next]) && line[next] is not ('#' or '"'))
        {
            next++;
        }

        return new(line[start..next], Quoted: false);
    }

    private static ScriptWord ReadQuoted(string line, ref int next, string closers, FileLine at)
    {
        var text = new StringBuilder();
        for (next++; next < line.Length; next++)
        {
            if (closers.Contains(line[next]))
            {
                next++;
                return new(text.ToString(), Quoted: true);
            }

            // Any other backslash stands for itself, as in a Windows path.
            if (line.AsSpan(next) is ['\\', '"' or '\\', ..])
            {
                next++;
            }

            text.Append(line[next]);
        }

        throw at.Error("the closing quote is missing. Write \\\" for a quote inside a text.");
    }
}
