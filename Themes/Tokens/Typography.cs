using System.Runtime.CompilerServices;
using Porch.Rendering;

namespace Porch.Themes;

/// <summary>A theme's font, and its text sizes in pixels.</summary>
public sealed record Typography
{
    /// <summary>The font of all text.</summary>
    public FontFamily Family { get; init => field = value ?? throw new ArgumentNullException(nameof(Family)); } = Fonts.Inter;

    /// <summary>Captions and axis labels.</summary>
    public int Caption { get; init => field = RequireSize(value); } = 12;

    /// <summary>Running text and controls.</summary>
    public int Body { get; init => field = RequireSize(value); } = 15;

    /// <summary>The titles of pages and dialogs.</summary>
    public int Title { get; init => field = RequireSize(value); } = 18;

    /// <summary>Readouts.</summary>
    public int Heading { get; init => field = RequireSize(value); } = 24;

    /// <summary>The one number that matters most.</summary>
    public int Display { get; init => field = RequireSize(value); } = 36;

    internal static int RequireSize(int size, [CallerMemberName] string name = "") => size is >= 1 and <= TextStyle.MaxSize
        ? size
        : throw new ArgumentOutOfRangeException(name, size, $"A font size runs from 1 to {TextStyle.MaxSize}.");
}
