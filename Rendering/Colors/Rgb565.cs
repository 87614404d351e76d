using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Porch.Rendering;

/// <summary>Conversion to the panel's 16-bit pixels, in portable vectors so that NEON gets it too.</summary>
internal static class Rgb565
{
    private const uint RedBits = 0xF800;
    private const uint GreenBits = 0x07E0;
    private const uint BlueBits = 0x001F;

    /// <summary>Drops the low bits, which undoes exactly the bit replication with which a panel widens a channel.</summary>
    public static ushort FromBgra(uint pixel) =>
        (ushort)((pixel >> 8 & RedBits) | (pixel >> 5 & GreenBits) | (pixel >> 3 & BlueBits));

    public static void FromBgra(ReadOnlySpan<uint> source, Span<ushort> target)
    {
        ref uint from = ref MemoryMarshal.GetReference(source);
        ref ushort to = ref MemoryMarshal.GetReference(target[..source.Length]);
        int last = source.Length - Vector<ushort>.Count;
        if (last >= 0)
        {
            for (int i = 0; i < last; i += Vector<ushort>.Count)
            {
                Convert(ref from, ref to, (nuint)i);
            }

            // The last vector overlaps the one before it, which is cheaper than a scalar tail.
            Convert(ref from, ref to, (nuint)last);
            return;
        }

        for (int i = 0; i < source.Length; i++)
        {
            target[i] = FromBgra(source[i]);
        }
    }

    /// <summary>What the glass shows for a pixel, as opaque BGRA.</summary>
    public static uint Shown(ushort pixel) =>
        0xFF000000
        | (uint)(Shown(pixel >> 11, bits: 5) << 16 | Shown(pixel >> 5 & 0x3F, bits: 6) << 8 | Shown(pixel & 0x1F, bits: 5));

    /// <summary>What the glass shows for a level. It has six bits a channel, and each widening repeats the top bits.</summary>
    public static byte Shown(int level, int bits) => bits == 5 ? Shown(Widen(level, 5) >> 2, 6) : Widen(level, bits);

    public static byte Widen(int level, int bits) => (byte)((level << (8 - bits)) | (level >> ((2 * bits) - 8)));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Convert(ref uint from, ref ushort to, nuint index)
    {
        var (low, high) = (Vector.LoadUnsafe(ref from, index), Vector.LoadUnsafe(ref from, index + (nuint)Vector<uint>.Count));
        Vector.Narrow(Pack(low), Pack(high)).StoreUnsafe(ref to, index);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<uint> Pack(Vector<uint> pixels) =>
        (pixels >> 8 & Vector.Create(RedBits)) | (pixels >> 5 & Vector.Create(GreenBits))
        | (pixels >> 3 & Vector.Create(BlueBits));
}
