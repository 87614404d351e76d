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
}
