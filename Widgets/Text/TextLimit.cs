using System.Diagnostics.CodeAnalysis;
using Porch.Rendering;

namespace Porch.Widgets;

internal static class TextLimit
{
    /// <summary>The text, or a refusal that gives its length and never its content, which may be secret.</summary>
    public static string Require(string? text, Widget widget) => text is not { Length: > TextEngine.MaxLength }
        ? text ?? ""
        : throw new ArgumentOutOfRangeException(
            nameof(text),
            $"The text of a {widget.GetType().Name} has {TextEngine.MaxLength} characters at most, not {text.Length}.");

    /// <summary>For text that comes from an app's callback or list, where there is no caller to refuse.</summary>
    [return: NotNullIfNotNull(nameof(text))]
    public static string? Cut(string? text) =>
        text is { Length: > TextEngine.MaxLength } ? string.Concat(text.AsSpan(0, TextEngine.MaxLength - 1), "…") : text;
}
