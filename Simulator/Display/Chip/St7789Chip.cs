namespace Porch.Simulator;

/// <summary>
/// The ST7789V's command decoder, the same behind any bus. The caller advances the scan to each byte's time before
/// handing it over. A command that comes too soon is reported and still obeyed, so one mistake makes one violation.
/// </summary>
internal sealed class St7789Chip
{
    private const int ScrollDefinitionBytes = 6;
    private const int ScrollStartBytes = 2;

    private readonly ChipRegisters _registers;
    private readonly PanelScan _scan;
    private readonly ViolationLog _violations;
    private readonly ChipTraits _traits;
    private readonly CommandTiming _timing;
    private readonly AddressCounter _address;
    private readonly PixelDecoder _decoder = new();
    private readonly long _resetTime;
    private long _deafUntil;
    private int _parameterCount;
    private bool _ignoresParameters;
    private bool _scrollPending;
    private bool _scrollWasInBlanking;
    private bool _wasAwakeAtReset;

    public St7789Chip(ChipRegisters registers, FrameMemory memory, PanelScan scan, BoardWiring wiring, ViolationLog violations)
    {
        (_registers, _scan, _violations, _traits) = (registers, scan, violations, wiring.Chip);
        _resetTime = wiring.ResetTime;
        _timing = new CommandTiming(violations, wiring.ResetTime);
        _address = new AddressCounter(registers, memory, violations);
        Reply = new ChipReply(registers, _address, wiring.Chip.Id);
    }

    public ChipReply Reply { get; }

    /// <summary>The command that data bytes now belong to.</summary>
    public Opcode Current { get; private set; }

    /// <summary>Whether data bytes are pixels, which need no time of their own between two rows of the scan.</summary>
    public bool TakesPixels => Current is Opcode.WriteMemory or Opcode.WriteMemoryContinue;

    public bool IsInReset { get; private set; }

    public void EnterReset(long time)
    {
        (IsInReset, _wasAwakeAtReset) = (true, _registers.Awake);
        (Current, _scrollPending) = (Opcode.Nop, false);
        Reply.Close();
        _registers.Reset(keepAccessAndFormat: false);
        _scan.SettingsChanged(time);
    }

    public void LeaveReset(long time)
    {
        IsInReset = false;
        _timing.HardwareReset(time, _wasAwakeAtReset);
    }

    /// <summary>A reset that no driver can know of, so the commands that come too soon are lost and not reported.</summary>
    public void Glitch(long time)
    {
        if (!IsInReset)
        {
            EnterReset(time);
            (IsInReset, _deafUntil) = (false, time + _resetTime);
        }
    }

    public void Command(byte code, long time)
    {
        if (time < _deafUntil)
        {
            return;
        }

        if (IsInReset)
        {
            _violations.Add(ViolationKind.TooSoonAfterReset, time, $"{code:X2}h came while the reset pin was low.");
            return;
        }

        FinishScroll(time);
        (Current, _parameterCount, _scrollWasInBlanking) = ((Opcode)code, 0, false);
        _ignoresParameters = Current == Opcode.TearingOn && _registers.TearingOn;
        _timing.Command(Current, time);
        Reply.Open(Current, Current == Opcode.ReadScanLine ? _scan.LineAt(time) : 0);
        switch (Current)
        {
            case Opcode.WriteMemory or Opcode.WriteMemoryContinue:
                _address.Open(resume: Current == Opcode.WriteMemoryContinue, time);
                var littleEndian = _registers.LittleEndian && _traits.HonoursLittleEndian;
                _decoder.Start(_registers.PixelFormat, _registers.SixthBitRule, littleEndian);
                break;
            case Opcode.ReadMemory or Opcode.ReadMemoryContinue:
                _address.Open(resume: Current == Opcode.ReadMemoryContinue, time);
                break;
            case Opcode.ScrollStart:
                NoteScrollTime(time);
                break;
            default:
                if (TrySwitchMode())
                {
                    Publish(time);
                }

                break;
        }
    }

    /// <summary>Takes parameters or pixels whose last bit came at <paramref name="time"/>.</summary>
    public void Data(ReadOnlySpan<byte> bytes, long time)
    {
        if (!TakesPixels)
        {
            foreach (var value in bytes)
            {
                Parameter(value, time);
            }
        }
        else if (!_registers.MemoryIsOnRgbBus)
        {
            _decoder.Decode(bytes, _address);
        }
    }

    /// <summary>Takes one strobe of pixel data from a 16-bit bus.</summary>
    public void PixelWord(int word)
    {
        if (!_registers.MemoryIsOnRgbBus)
        {
            _decoder.DecodeWord(word, _address);
        }
    }

    private bool TrySwitchMode()
    {
        switch (Current)
        {
            case Opcode.SoftwareReset:
                _registers.Reset(keepAccessAndFormat: true);
                return true;
            case Opcode.SleepIn or Opcode.SleepOut:
                _registers.Awake = Current == Opcode.SleepOut;
                return true;
            case Opcode.NormalMode or Opcode.PartialMode:
                (_registers.Partial, _registers.Scrolling) = (Current == Opcode.PartialMode, false);
                return true;
            case Opcode.InversionOff or Opcode.InversionOn:
                _registers.Inverted = Current == Opcode.InversionOn;
                return true;
            case Opcode.DisplayOff or Opcode.DisplayOn:
                _registers.DisplayOn = Current == Opcode.DisplayOn;
                return true;
            case Opcode.IdleOff or Opcode.IdleOn:
                _registers.Idle = Current == Opcode.IdleOn;
                return true;
            case Opcode.TearingOff or Opcode.TearingOn:
                _registers.TearingOn = Current == Opcode.TearingOn;
                return true;
            default:
                return false;
        }
    }

    private void Parameter(byte value, long time)
    {
        if (_ignoresParameters || _parameterCount == ChipRegisters.MaxParameters)
        {
            return;
        }

        var index = _parameterCount++;
        _registers[Current][index] = value;
        switch (Current)
        {
            case Opcode.ColumnAddress or Opcode.RowAddress:
                return;
            case Opcode.ScrollDefinition or Opcode.ScrollStart:
                ScrollParameter(time);
                return;
            case Opcode.PixelFormat when index == 0 && PixelDecoder.BitsPerPixel(_registers.PixelFormat) == 0:
                _violations.Add(ViolationKind.InvalidParameter, time, $"COLMOD {value:X2}h names no pixel format.");
                break;
            case Opcode.GammaSet when index == 0 && value is not (1 or 2 or 4 or 8):
                _violations.Add(ViolationKind.InvalidParameter, time, $"GAMSET {value:X2}h names no curve.");
                break;
            case Opcode.Porches when index < 2 && value is (0 or > 127):
                _violations.Add(ViolationKind.InvalidParameter, time, $"A porch of {value} lines is outside 1..127.");
                break;
        }

        Publish(time);
    }

    private void ScrollParameter(long time)
    {
        var expected = Current == Opcode.ScrollStart ? ScrollStartBytes : ScrollDefinitionBytes;
        _scrollPending = _parameterCount <= expected;
        if (_scrollPending && Current == Opcode.ScrollStart)
        {
            NoteScrollTime(time);
        }

        if (_parameterCount == expected)
        {
            FinishScroll(time);
        }
    }

    private void FinishScroll(long time)
    {
        if (!_scrollPending)
        {
            return;
        }

        _scrollPending = false;
        _registers.Scrolling |= Current == Opcode.ScrollStart;
        var area = _registers.AcceptScroll();
        if (_scrollWasInBlanking && area != _registers.Scan.View.Scroll)
        {
            _violations.Add(
                ViolationKind.ScrollDuringBlanking, time, $"37h came during blanking, so which refresh it moves is undefined.");
        }

        if (Current == Opcode.ScrollDefinition && !area.CoversMemory)
        {
            _violations.Add(
                ViolationKind.InvalidScroll,
                time,
                $"The scroll areas {area.Top}, {area.Height} and {area.Bottom} must sum to 320.");
        }

        Publish(time);
    }

    private void NoteScrollTime(long time) =>
        _scrollWasInBlanking |= _registers.DisplayOn && _scan.IsBlankingAt(time);

    private void Publish(long time)
    {
        _registers.Publish();
        _scan.SettingsChanged(time);
    }
}
