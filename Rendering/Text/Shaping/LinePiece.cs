using Porch.Layout;

namespace Porch.Rendering;

/// <summary>A line's glyphs up to <paramref name="GlyphEnd"/>, which belong to one <see cref="TextPart"/>.</summary>
internal readonly record struct LinePiece(int Part, int GlyphEnd, Rect Underline);
