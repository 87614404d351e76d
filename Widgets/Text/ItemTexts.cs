using System.Globalization;

namespace Porch.Widgets;

internal static class ItemTexts
{
    /// <summary>What the app calls an item, or else the item's own text in the invariant culture.</summary>
    public static string Of<T>(T item, Func<T, string>? itemText) =>
        TextLimit.Cut(itemText is null ? Convert.ToString(item, CultureInfo.InvariantCulture) : itemText(item)) ?? "";
}
