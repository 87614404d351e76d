using Porch.Rendering;
using Porch.Themes;

namespace Porch.Widgets;

/// <summary>A stretch of a label's text with a look of its own. What it leaves null is the label's.</summary>
/// <param name="Text">What it says.</param>
public readonly record struct TextSpan(string Text)
{
    /// <summary>The colour.</summary>
    public ThemeColor? Color { get; init; }

    /// <summary>The weight.</summary>
    public FontWeight? Weight { get; init; }

    /// <summary>The size in pixels.</summary>
    public int? Size
    {
        get;
        init => field = (ThemeFont.Body with { Size = value }).Size;
    }

    /// <summary>Whether a line runs under it.</summary>
    public bool IsUnderlined { get; init; }

    /// <summary>A span in the label's own look.</summary>
    public static implicit operator TextSpan(string text) => new(text);
}
