using Porch.Rendering;

namespace Porch.Themes;

/// <summary>A theme's font, and its text sizes in pixels.</summary>
public sealed record Typography
{
    /// <summary>The font of all text.</summary>
    public FontFamily Family { get; init; } = Fonts.Inter;

    /// <summary>Captions and axis labels.</summary>
    public int Caption { get; init; } = 12;

    /// <summary>Running text and controls.</summary>
    public int Body { get; init; } = 15;

    /// <summary>The titles of pages and dialogs.</summary>
    public int Title { get; init; } = 18;

    /// <summary>Readouts.</summary>
    public int Heading { get; init; } = 24;

    /// <summary>The one number that matters most.</summary>
    public int Display { get; init; } = 36;
}
