namespace Porch.Drivers;

/// <summary>Where a channel lies in a framebuffer's pixel.</summary>
internal readonly record struct ColorField(int Offset, int Length)
{
    public bool FitsIn(int bits) => Offset >= 0 && Length is >= 0 and <= 16 && Offset <= bits - Length;

    /// <summary>Places a value of <paramref name="bits"/> bits, repeating them if the field is longer.</summary>
    public uint Place(int value, int bits)
    {
        uint repeated = 0;
        int filled = 0;
        for (; filled < Length; filled += bits)
        {
            repeated = (repeated << bits) | (uint)value;
        }

        return repeated >> (filled - Length) << Offset;
    }
}
