using System.Text;
using Topten.RichTextKit;

namespace Porch.Rendering;

/// <summary>Puts right two things in RichTextKit's lines that mix directions.</summary>
internal static class LineOrder
{
    public static void Repair(TextBlock block)
    {
        if (!block.FontRuns.Any(run => run.Direction == TextDirection.RTL))
        {
            return;
        }

        bool followsRightToLeft = false;
        foreach (var line in block.Lines)
        {
            MarkTrailingSpace(line.Runs);
            if (block.BaseDirection == TextDirection.LTR)
            {
                EmbedNumbers(line.Runs, ref followsRightToLeft);
            }
        }
    }

    /// <summary>A space that it turns round at the end of a line loses its mark, and would count in the line's width.</summary>
    private static void MarkTrailingSpace(IReadOnlyList<FontRun> runs)
    {
        for (int i = runs.Count - 1; i >= 0 && !runs[i].CodePoints.AsSpan().ContainsAnyExcept(' ', '\n'); i--)
        {
            runs[i].RunKind = FontRunKind.TrailingWhitespace;
        }
    }

    /// <summary>
    /// It orders runs by direction and not by embedding level, so a number inside a right-to-left phrase would cut the
    /// phrase in two and leave the halves the wrong way round.
    /// </summary>
    private static void EmbedNumbers(IReadOnlyList<FontRun> runs, ref bool followsRightToLeft)
    {
        int start = 0;
        for (int i = 0; i <= runs.Count; i++)
        {
            bool isInPhrase = false;
            if (i < runs.Count && runs[i].RunKind == FontRunKind.Normal)
            {
                isInPhrase =
                    followsRightToLeft = runs[i].Direction == TextDirection.RTL || (followsRightToLeft && IsNumber(runs[i]));
            }

            if (!isInPhrase)
            {
                Reverse([.. runs.Take(start..i)]);
                start = i + 1;
            }
        }

        followsRightToLeft &= !runs.Any(run => run.CodePoints.AsSpan().Contains('\n'));
    }

    private static void Reverse(FontRun[] phrase)
    {
        float x = phrase.Length == 0 ? 0 : phrase.Min(run => run.XCoord);
        for (int end = phrase.Length, start; end > 0; end = start)
        {
            // One number may be several runs, which keep their order.
            start = end - 1;
            while (start > 0 && phrase[start].Direction == TextDirection.LTR && phrase[start - 1].Direction == TextDirection.LTR)
            {
                start--;
            }

            foreach (var run in phrase.AsSpan(start..end))
            {
                run.MoveGlyphs(x - run.XCoord, 0);
                run.XCoord = x;
                x += run.Width;
            }
        }
    }

    private static bool IsNumber(FontRun run)
    {
        var runes = run.CodePoints.Select(codePoint => new Rune(codePoint));
        return runes.Any(Rune.IsDigit) && !runes.Any(Rune.IsLetter);
    }
}
