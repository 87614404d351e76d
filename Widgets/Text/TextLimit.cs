using Porch.Rendering;

namespace Porch.Widgets;

internal static class TextLimit
{
    /// <summary>The text, or a refusal that gives its length and never its content, which may be secret.</summary>
    public static string Require(string? text, Widget widget) => text is not { Length: > TextEngine.MaxLength }
        ? text ?? ""
        : throw new ArgumentOutOfRangeException(
            nameof(text),
            $"The text of a {widget.GetType().Name} can have {TextEngine.MaxLength} characters at most, but this has {text.Length}.");
}
