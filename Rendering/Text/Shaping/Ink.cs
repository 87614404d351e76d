using Topten.RichTextKit;

namespace Porch.Rendering;

/// <summary>What is drawn of a line: all but its trailing space.</summary>
internal static class Ink
{
    public static IEnumerable<FontRun> RunsOf(Topten.RichTextKit.TextLine line) =>
        line.Runs.Where(run => run.RunKind != FontRunKind.TrailingWhitespace);

    public static (float Left, float Right) EdgesOf(Topten.RichTextKit.TextLine line)
    {
        float left = float.MaxValue, right = float.MinValue;
        foreach (var run in RunsOf(line))
        {
            (left, right) = (Math.Min(left, run.XCoord), Math.Max(right, run.XCoord + run.Width));
        }

        return right >= left ? (left, right) : (0, 0);
    }
}
