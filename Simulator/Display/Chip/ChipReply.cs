namespace Porch.Simulator;

/// <summary>The bytes that answer a read command, without the dummy clocks or strobes that a bus puts before them.</summary>
internal sealed class ChipReply(ChipRegisters registers, AddressCounter address, int id)
{
    /// <summary>RDDSDR once SLPOUT has run both self-tests.</summary>
    private const int SelfTestsPassed = 0xC0;

    private uint _value;
    private int _bytesLeft;
    private bool _fromMemory;

    /// <summary>Whether the last command asked for a reply.</summary>
    public bool IsOpen { get; private set; }

    /// <summary>Prepares the reply to <paramref name="command"/>, if it has one.</summary>
    public void Open(Opcode command, int scanLine)
    {
        _fromMemory = command is Opcode.ReadMemory or Opcode.ReadMemoryContinue;
        (var value, _bytesLeft) = command switch
        {
            Opcode.ReadId => (id, 3),
            Opcode.ReadId1 => (id >> 16, 1),
            Opcode.ReadId2 => (id >> 8, 1),
            Opcode.ReadId3 => (id, 1),
            Opcode.ReadStatus => (Status(), 4),
            Opcode.ReadPowerMode => (Bit(registers.Awake, 7) | (Modes() << 3) | Bit(registers.DisplayOn, 2), 1),
            Opcode.ReadMemoryAccess => (registers[Opcode.MemoryAccess][0] & 0xFC, 1),
            Opcode.ReadPixelFormat => (registers[Opcode.PixelFormat][0] & 0x77, 1),
            Opcode.ReadImageMode => (Bit(registers.Scrolling, 7) | Bit(registers.Inverted, 5) | registers.GammaCurve, 1),
            Opcode.ReadSignalMode => (Bit(registers.TearingOn, 7) | Bit(registers.Scan.Tearing.LinePulses, 6), 1),
            Opcode.ReadSelfTest => (registers.Awake ? SelfTestsPassed : 0, 1),
            Opcode.ReadScanLine => (scanLine, 2),
            Opcode.ReadBrightness => (registers[Opcode.Brightness][0], 1),
            Opcode.ReadBrightnessControl => (registers[Opcode.BrightnessControl][0] & 0x2C, 1),
            Opcode.ReadAdaptiveBrightness => (registers[Opcode.AdaptiveBrightness][0] & 0x03, 1),
            Opcode.ReadLeastBrightness => (registers[Opcode.LeastBrightness][0], 1),
            _ => (0, 0),
        };
        _value = (uint)value;
        IsOpen = _fromMemory || _bytesLeft > 0;
    }

    public void Close() => IsOpen = false;

    /// <summary>The next byte, or 0 past the end. Memory gives three bytes a pixel, in bits 7:2, whatever COLMOD says.</summary>
    public byte Next()
    {
        if (_fromMemory && _bytesLeft == 0)
        {
            (_value, _bytesLeft) = (address.Read() & 0xFCFCFC, 3);
        }

        return _bytesLeft == 0 ? (byte)0 : (byte)(_value >> (8 * --_bytesLeft));
    }

    private static int Bit(bool set, int position) => set ? 1 << position : 0;

    private int Modes() =>
        Bit(registers.Idle, 3) | Bit(registers.Partial, 2) | Bit(registers.Awake, 1) | Bit(!registers.Partial, 0);

    private int Status() =>
        Bit(registers.Awake, 31)
        | ((registers[Opcode.MemoryAccess][0] & 0xFC) << 23)
        | (registers.PixelFormat << 20)
        | (Modes() << 16)
        | Bit(registers.Scrolling, 15)
        | Bit(registers.Inverted, 13)
        | Bit(registers.DisplayOn, 10)
        | Bit(registers.TearingOn, 9)
        | (registers.GammaCurve << 6)
        | Bit(registers.Scan.Tearing.LinePulses, 5);
}
