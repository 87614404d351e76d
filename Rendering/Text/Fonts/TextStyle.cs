namespace Porch.Rendering;

/// <summary>The font, size and weight of some text.</summary>
/// <param name="Family">The font.</param>
/// <param name="Size">The size of the em square in pixels, from 1 to <see cref="MaxSize"/>.</param>
/// <param name="Weight">The weight.</param>
public readonly record struct TextStyle(FontFamily Family, int Size, FontWeight Weight = FontWeight.Regular)
{
    /// <summary>The largest size that can be drawn.</summary>
    public const int MaxSize = 512;

    internal FontFace Face => Family.Face(Weight);

    internal void Validate()
    {
        if (Family is null || Size is < 1 or > MaxSize)
        {
            throw new ArgumentException($"A text style needs a font family and a size from 1 to {MaxSize}, but this is {this}.");
        }
    }
}
