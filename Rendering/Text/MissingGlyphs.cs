using System.Globalization;
using Microsoft.Extensions.Logging;

namespace Porch.Rendering;

/// <summary>Reports each character that no font has, once.</summary>
internal sealed partial class MissingGlyphs(ILogger log)
{
    private const int MostReported = 256;

    private readonly HashSet<int> _reported = [];

    public void Report(int codePoint, FontFamily family)
    {
        if (NeedsGlyph(codePoint) && _reported.Count < MostReported && _reported.Add(codePoint))
        {
            LogMissing(log, codePoint, family.Name);
        }
    }

    private static bool NeedsGlyph(int codePoint) => CharUnicodeInfo.GetUnicodeCategory(codePoint) is not
        (UnicodeCategory.Control or UnicodeCategory.Format or UnicodeCategory.LineSeparator or UnicodeCategory.ParagraphSeparator);

    [LoggerMessage(LogLevel.Warning, "No glyph for U+{CodePoint:X4} in {Family} or its fallbacks. Add a font that has it with FontFamily.WithFallback.")]
    private static partial void LogMissing(ILogger log, int codePoint, string family);
}
