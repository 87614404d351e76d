namespace Porch.Rendering;

/// <summary>The characters of one grapheme, and its edges from the left end of its line.</summary>
internal readonly record struct GraphemeCell(int Start, int End, float Left, float Right, bool IsRightToLeft)
{
    public Caret AtLeft => IsRightToLeft ? new(End, IsTrailing: true) : new(Start);

    public Caret AtRight => IsRightToLeft ? new(Start) : new(End, IsTrailing: true);
}
