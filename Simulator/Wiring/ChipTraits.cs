namespace Porch.Simulator;

/// <summary>Behaviour that differs between ST7789V modules, or on which sources disagree.</summary>
internal sealed record ChipTraits
{
    /// <summary>The three bytes of RDDID.</summary>
    public int Id { get; init; } = 0x858552;

    /// <summary>Serial clocks between GSCAN and its reply.</summary>
    public int ScanLineDummyClocks { get; init; } = 1;

    /// <summary>Serial clocks between RAMRD and the first pixel.</summary>
    public int MemoryReadDummyClocks { get; init; } = 8;

    /// <summary>Whether RAMCTRL's ENDIAN bit works. The datasheet promises it on 8- and 9-bit parallel buses only.</summary>
    public bool HonoursLittleEndian { get; init; }
}
