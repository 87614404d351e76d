using System.Numerics;
using System.Runtime.CompilerServices;

namespace Porch.Rendering;

/// <summary>One bit for each pixel of a row.</summary>
[InlineArray(Words)]
internal struct RowBits
{
    public const int Width = Words * 64;

    /// <summary>Pixels to a cell. A row of cells fits one word, which makes trying a band a few instructions.</summary>
    public const int CellWidth = 4;

    private const int Words = 4;

    private ulong _word;

    public readonly int Count =>
        BitOperations.PopCount(this[0]) + BitOperations.PopCount(this[1])
        + BitOperations.PopCount(this[2]) + BitOperations.PopCount(this[3]);

    /// <summary>One bit for each cell that has any pixel set.</summary>
    public readonly ulong Cells =>
        CellsOf(this[0]) | (CellsOf(this[1]) << 16) | (CellsOf(this[2]) << 32) | (CellsOf(this[3]) << 48);

    /// <summary>The four bits of one cell.</summary>
    public readonly uint Cell(int index) => (uint)(this[index >> 4] >> (index * CellWidth & 63)) & 0xF;

    private static ulong CellsOf(ulong pixels)
    {
        if (pixels == 0)
        {
            return 0;
        }

        // Fold each nibble into its lowest bit, then close the gaps between those bits, doubling the groups each time.
        pixels |= pixels >> 1;
        ulong cells = (pixels | (pixels >> 2)) & 0x1111111111111111;
        cells = (cells | (cells >> 3)) & 0x0303030303030303;
        cells = (cells | (cells >> 6)) & 0x000F000F000F000F;
        cells = (cells | (cells >> 12)) & 0x000000FF000000FF;
        return (cells | (cells >> 24)) & 0xFFFF;
    }
}
