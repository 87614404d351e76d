namespace Porch.Drivers;

/// <summary>The commands that the driver uses, with the datasheet's mnemonics.</summary>
internal enum St7789Command : byte
{
    /// <summary>SWRESET.</summary>
    SoftwareReset = 0x01,

    /// <summary>SLPIN.</summary>
    SleepIn = 0x10,

    /// <summary>SLPOUT.</summary>
    SleepOut = 0x11,

    /// <summary>NORON.</summary>
    NormalMode = 0x13,

    /// <summary>INVOFF.</summary>
    InversionOff = 0x20,

    /// <summary>INVON.</summary>
    InversionOn = 0x21,

    /// <summary>DISPOFF.</summary>
    DisplayOff = 0x28,

    /// <summary>DISPON.</summary>
    DisplayOn = 0x29,

    /// <summary>CASET.</summary>
    ColumnAddress = 0x2A,

    /// <summary>RASET.</summary>
    RowAddress = 0x2B,

    /// <summary>RAMWR.</summary>
    MemoryWrite = 0x2C,

    /// <summary>VSCRDEF.</summary>
    ScrollDefinition = 0x33,

    /// <summary>TEON.</summary>
    TearingEffectOn = 0x35,

    /// <summary>MADCTL.</summary>
    MemoryAccessControl = 0x36,

    /// <summary>VSCSAD.</summary>
    ScrollStart = 0x37,

    /// <summary>COLMOD.</summary>
    PixelFormat = 0x3A,

    /// <summary>GSCAN.</summary>
    GetScanLine = 0x45,

    /// <summary>RAMCTRL.</summary>
    MemoryControl = 0xB0,

    /// <summary>FRCTRL2.</summary>
    FrameRate = 0xC6,
}
