using System.Globalization;
using Topten.RichTextKit;

namespace Porch.Rendering;

/// <summary>Finds where each grapheme of a laid-out block lies.</summary>
internal static class CaretMapBuilder
{
    public static CaretMap Build(TextBlock block, string text, string printed)
    {
        var places = new Place[block.Length];
        for (int line = 0; line < block.Lines.Count; line++)
        {
            float origin = Ink.EdgesOf(block.Lines[line]).Left;
            foreach (var run in block.Lines[line].Runs)
            {
                PlaceCodePoints(run, line, origin, places);
            }
        }

        var lines = block.Lines.Select(_ => (Start: text.Length, Cells: new List<GraphemeCell>())).ToArray();
        for (int start = 0, end, codePoint = 0; start < text.Length; start = end)
        {
            end = start + StringInfo.GetNextTextElementLength(text, start);
            var (line, left, right, isRightToLeft) = places[codePoint];
            foreach (var _ in text.AsSpan(start..end).EnumerateRunes())
            {
                var place = places[codePoint++];
                (left, right) = place.Line == line ? (Math.Min(left, place.Left), Math.Max(right, place.Right)) : (left, right);
            }

            lines[line].Start = Math.Min(lines[line].Start, start);
            if (printed[end - 1] != '\n')
            {
                lines[line].Cells.Add(new GraphemeCell(start, end, left, right, isRightToLeft));
            }
        }

        // A very narrow line may hold only the tail of a grapheme.
        for (int line = lines.Length - 2; line >= 0; line--)
        {
            lines[line].Start = Math.Min(lines[line].Start, lines[line + 1].Start);
        }

        return new CaretMap(
            Array.ConvertAll(lines, line => (line.Start, line.Cells.OrderBy(cell => cell.Left + cell.Right).ToArray())),
            block.BaseDirection == TextDirection.RTL);
    }

    /// <summary>The code points of a ligature share its width equally.</summary>
    private static void PlaceCodePoints(FontRun run, int line, float origin, Place[] places)
    {
        int[] edges = [run.Start, .. run.Clusters.Where(at => at > run.Start && at < run.End).Distinct().Order(), run.End];
        for (int i = 1; i < edges.Length; i++)
        {
            var (first, count) = (edges[i - 1], edges[i] - edges[i - 1]);
            float from = run.GetXCoordOfCodePointIndex(first) - origin;
            float step = (run.GetXCoordOfCodePointIndex(edges[i]) - origin - from) / count;
            for (int k = 0; k < count; k++)
            {
                float a = from + (k * step), b = a + step;
                places[first + k] = new Place(line, Math.Min(a, b), Math.Max(a, b), run.Direction == TextDirection.RTL);
            }
        }
    }

    private readonly record struct Place(int Line, float Left, float Right, bool IsRightToLeft);
}
