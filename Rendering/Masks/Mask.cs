using System.Buffers;
using Porch.Layout;

namespace Porch.Rendering;

/// <summary>How much of each pixel a shape covers, 0 to 255, row after row.</summary>
internal readonly record struct Mask(byte[] Coverage, int Width, int Height)
{
    /// <summary>Bytes after the last row, so that a vector read that starts in the mask ends in the buffer.</summary>
    public const int Slack = 16;

    public Size Size => new(Width, Height);

    public int Length => Width * Height;

    public static Mask Create(Size size) => new(new byte[(size.Width * size.Height) + Slack], size.Width, size.Height);

    public static Mask Rent(Size size, ArrayPool<byte> pool)
    {
        var mask = new Mask(pool.Rent((size.Width * size.Height) + Slack), size.Width, size.Height);
        mask.Coverage.AsSpan(0, mask.Length).Clear();
        return mask;
    }

    public bool HasSameCoverage(Mask other) =>
        Size == other.Size && Coverage.AsSpan(0, Length).SequenceEqual(other.Coverage.AsSpan(0, Length));
}
