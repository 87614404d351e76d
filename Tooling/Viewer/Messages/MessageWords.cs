using System.Globalization;
using Porch.Layout;

namespace Porch.Viewer;

/// <summary>Reads the words of a page's message. Null means that they are not what was asked for.</summary>
internal static class MessageWords
{
    public static int? Number(string word) =>
        int.TryParse(word, NumberStyles.AllowLeadingSign, CultureInfo.InvariantCulture, out int number) ? number : null;

    public static Point? Place(string left, string top) => Number(left) is { } x && Number(top) is { } y ? new(x, y) : null;
}
