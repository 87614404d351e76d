namespace Porch.Rendering;

/// <summary>A place between two graphemes.</summary>
/// <param name="Index">How many characters come before it.</param>
/// <param name="IsTrailing">
/// Whether it keeps to the grapheme before it. That matters where the two are not neighbours on the screen: at a wrap,
/// and where the direction changes.
/// </param>
internal readonly record struct Caret(int Index, bool IsTrailing = false);
