namespace Porch.Rendering;

/// <summary>The next <paramref name="Length"/> characters of a text that has several styles.</summary>
internal readonly record struct TextPart(int Length, TextStyle Style, bool IsUnderlined);
