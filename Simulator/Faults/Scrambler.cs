namespace Porch.Simulator;

/// <summary>What electrical noise leaves in an ST7789V. Each register that it hits holds a valid but random setting.</summary>
internal static class Scrambler
{
    private const int Bands = 4, TallestBand = 40;
    private const double RegisterShare = 0.4;

    /// <summary>MADCTL's mirror, scan direction and colour order bits.</summary>
    private const int AccessBits = 0xD8;

    private const int LittleEndianAndSixthBit = 0x38;

    public static void Scramble(FrameMemory memory, SeededNoise noise)
    {
        for (var band = 0; band < Bands; band++)
        {
            var height = 1 + Below(TallestBand, noise);
            Spoil(memory, Below(FrameMemory.Rows - height + 1, noise), height, noise);
        }
    }

    public static void Spoil(FrameMemory memory, int firstRow, int rows, SeededNoise noise)
    {
        for (var row = firstRow; row < firstRow + rows; row++)
        {
            foreach (ref var pixel in memory.Edit(row))
            {
                pixel = FrameMemory.FromTopSixBits((uint)noise.NextBits());
            }
        }
    }

    public static void Scramble(ChipRegisters registers, SeededNoise noise)
    {
        Action[] harms =
        [
            () => registers.Inverted ^= true,
            () => registers.Idle ^= true,
            () => registers.DisplayOn &= Below(2, noise) == 0,
            () => registers.TearingOn &= Below(2, noise) == 0,
            () => registers[Opcode.MemoryAccess][0] ^= (byte)(Below(256, noise) & AccessBits),
            () => registers[Opcode.MemoryControl][1] ^= (byte)(Below(256, noise) & LittleEndianAndSixthBit),
            () => registers[Opcode.PixelFormat][0] = Below(3, noise) switch { 0 => 0x53, 1 => 0x55, _ => 0x66 },
            () => registers[Opcode.GammaSet][0] = (byte)(1 << Below(4, noise)),
            () => registers[Opcode.FrameRate][0] = (byte)Below(32, noise),
            () => SetRange(Opcode.ColumnAddress, FrameMemory.Columns),
            () => SetRange(Opcode.RowAddress, FrameMemory.Rows),
            () =>
            {
                SetRange(Opcode.PartialArea, FrameMemory.Rows);
                registers.Partial = true;
            },
            () =>
            {
                SetWords(Opcode.ScrollDefinition, 0, FrameMemory.Rows, 0);
                SetWords(Opcode.ScrollStart, Below(FrameMemory.Rows, noise));
                registers.AcceptScroll();
                registers.Scrolling = true;
            },
        ];
        foreach (var harm in harms.Where(_ => noise.NextShare() < RegisterShare))
        {
            harm();
        }

        registers.Publish();

        void SetRange(Opcode command, int count) =>
            SetWords(command, Below(count / 2, noise), (count / 2) + Below(count / 2, noise));

        void SetWords(Opcode command, params ReadOnlySpan<int> words)
        {
            for (var i = 0; i < words.Length; i++)
            {
                (registers[command][2 * i], registers[command][(2 * i) + 1]) = ((byte)(words[i] >> 8), (byte)words[i]);
            }
        }
    }

    private static int Below(int limit, SeededNoise noise) => (int)(noise.NextShare() * limit);
}
