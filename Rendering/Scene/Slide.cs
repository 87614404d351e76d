using Porch.Layout;

namespace Porch.Rendering;

/// <summary>
/// The children of <paramref name="Scroller"/>, which shows in <paramref name="Area"/> of the screen, have moved together.
/// </summary>
internal readonly record struct Slide(Visual Scroller, Rect Area, Point Shift);
