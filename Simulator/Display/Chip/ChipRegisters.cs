namespace Porch.Simulator;

/// <summary>The chip's modes and the last parameters of each command, with what they mean.</summary>
internal sealed class ChipRegisters
{
    public const int MaxParameters = 16;

    private const int MadctlMy = 0x80, MadctlMx = 0x40, MadctlMv = 0x20, MadctlMl = 0x10, MadctlBgr = 0x08;
    private const int LcmXmy = 0x40, LcmXbgr = 0x20, LcmXinv = 0x10, LcmXmx = 0x08, LcmXmv = 0x02, LcmXgs = 0x01;
    private const byte LcmDefault = 0x2C;
    private const int RamctrlRgbBus = 0x10, RamctrlLittleEndian = 0x08;

    private readonly byte[] _parameters = new byte[256 * MaxParameters];
    private ScrollArea _scroll;

    public ChipRegisters() => Reset(keepAccessAndFormat: false);

    public bool Awake { get; set; }

    public bool DisplayOn { get; set; }

    public bool Inverted { get; set; }

    public bool Idle { get; set; }

    public bool Partial { get; set; }

    public bool Scrolling { get; set; }

    public bool TearingOn { get; set; }

    /// <summary>What the next refresh will latch, as of the last <see cref="Publish"/>.</summary>
    public ScanSettings Scan { get; } = new();

    public bool MirrorsRows => Access(MadctlMy, LcmXmy);

    public bool MirrorsColumns => Access(MadctlMx, LcmXmx);

    public bool SwapsAxes => Access(MadctlMv, LcmXmv);

    /// <summary>COLMOD's field for the command bus: 3 is 12-bit, 5 is 16-bit and 6 is 18-bit.</summary>
    public int PixelFormat => this[Opcode.PixelFormat][0] & 7;

    public bool MemoryIsOnRgbBus => (this[Opcode.MemoryControl][0] & RamctrlRgbBus) != 0;

    /// <summary>GAMSET names a curve by one bit; the status reads give that bit's number.</summary>
    public int GammaCurve => int.TrailingZeroCount(this[Opcode.GammaSet][0]) & 3;

    public bool LittleEndian => (this[Opcode.MemoryControl][1] & RamctrlLittleEndian) != 0;

    /// <summary>RAMCTRL's EPF field: where the sixth bit of red and blue comes from.</summary>
    public int SixthBitRule => (this[Opcode.MemoryControl][1] >> 4) & 3;

    public Span<byte> this[Opcode command] => _parameters.AsSpan((int)command * MaxParameters, MaxParameters);

    /// <summary>A command's 16-bit parameter, high byte first.</summary>
    public int Word(Opcode command, int index) => (this[command][2 * index] << 8) | this[command][(2 * index) + 1];

    public void Reset(bool keepAccessAndFormat)
    {
        var (access, format) = (this[Opcode.MemoryAccess][0], this[Opcode.PixelFormat][0]);
        Array.Clear(_parameters);
        Awake = DisplayOn = Inverted = Idle = Partial = Scrolling = TearingOn = false;
        Set(Opcode.MemoryAccess, keepAccessAndFormat ? access : (byte)0x00);
        Set(Opcode.PixelFormat, keepAccessAndFormat ? format : (byte)0x66);
        Set(Opcode.ColumnAddress, 0x00, 0x00, 0x00, 0xEF);
        Set(Opcode.RowAddress, 0x00, 0x00, 0x01, 0x3F);
        Set(Opcode.PartialArea, 0x00, 0x00, 0x01, 0x3F);
        Set(Opcode.ScrollDefinition, 0x00, 0x00, 0x01, 0x40, 0x00, 0x00);
        Set(Opcode.MemoryControl, 0x00, 0xF0);
        Set(Opcode.RgbControl, 0x40, 0x02, 0x14);
        Set(Opcode.GammaSet, 0x01);
        Set(Opcode.Porches, 0x0C, 0x0C, 0x00, 0x33, 0x33);
        Set(Opcode.PanelControl, LcmDefault);
        Set(Opcode.FrameRate, 0x0F);
        Set(Opcode.GateControl, 0x27, 0x00, 0x10);
        AcceptScroll();
        Publish();
    }

    /// <summary>Takes up the scroll parameters as a whole, so that a refresh never latches half a number.</summary>
    public ScrollArea AcceptScroll() => _scroll = new ScrollArea(
        Word(Opcode.ScrollDefinition, 0),
        Word(Opcode.ScrollDefinition, 1),
        Word(Opcode.ScrollDefinition, 2),
        Word(Opcode.ScrollStart, 0));

    public void Publish()
    {
        var view = new MemoryView(
            Lit: Awake && DisplayOn,
            Scroll: Scrolling ? _scroll : ScrollArea.None,
            FirstLine: Partial ? Word(Opcode.PartialArea, 0) : 0,
            LastLine: Partial ? Word(Opcode.PartialArea, 1) : FrameMemory.Rows - 1,
            BottomUp: Access(MadctlMl, 0),
            GatesReversed: ((this[Opcode.GateControl][2] & 1) != 0) != Flipped(LcmXgs),
            Inverted: Inverted != Flipped(LcmXinv),
            Bgr: Access(MadctlBgr, LcmXbgr),
            EightColours: Idle);
        var timing = new LineTiming(
            Rtna: this[Opcode.FrameRate][0] & 0x1F,
            BackPorch: Math.Max(1, this[Opcode.Porches][0] & 0x7F),
            FrontPorch: Math.Max(1, this[Opcode.Porches][1] & 0x7F));
        var tearing = new TearingMode(TearingOn, (this[Opcode.TearingOn][0] & 1) != 0, Word(Opcode.TearingLine, 0));
        Scan.Set(Awake, view, timing, tearing);
    }

    private void Set(Opcode command, params ReadOnlySpan<byte> values) => values.CopyTo(this[command]);

    private bool Access(int madctlBit, int lcmBit) => ((this[Opcode.MemoryAccess][0] & madctlBit) != 0) != Flipped(lcmBit);

    // LCMCTRL is XORed into the other settings. Modules are built around its default, so only a change from that shows.
    private bool Flipped(int lcmBit) => ((this[Opcode.PanelControl][0] ^ LcmDefault) & lcmBit) != 0;
}
