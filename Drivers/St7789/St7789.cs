using System.Buffers.Binary;
using System.Runtime.InteropServices;
using Porch.Layout;
using Porch.Rendering;
using static Porch.Drivers.St7789Datasheet;

namespace Porch.Drivers;

/// <summary>
/// The ST7789V controller, on any bus. It owns the bus, pins and backlight that it is given, and touches none of them
/// before <see cref="Start"/>. Memory is always addressed in scan order; the picture is turned in software.
/// </summary>
internal sealed class St7789(
    IDisplayBus bus,
    St7789Settings settings,
    IClock clock,
    OutputPin? reset = null,
    TearingPin? tearing = null,
    IBacklight? backlight = null) : IPanel
{
    private readonly Rect _glass = settings.Module.Glass;
    private readonly byte _lineSetting = settings.RefreshHz is { } hertz ? LineSettingFor(hertz) : DefaultLineSetting;
    private ushort[] _wirePixels = [];
    private (int First, int Last)? _columns;
    private int? _firstRow;
    private ScrollMap _scroll;
    private long? _wokeAt;

    public Size Size => _glass.Size;

    public ScanGeometry Geometry =>
        new(DefaultPorch, DefaultPorch, MemoryRows, _glass.Y, RefreshPeriod(_lineSetting), RefreshPeriod(SlowestLineSetting));

    public BusCost Cost { get; private set; }

    public IScanTracker? Scan { get; private set; }

    public void Start()
    {
        backlight?.Open();
        bus.Open();
        Reset();
        Send(St7789Command.SleepOut);
        _wokeAt = clock.Now;
        Pause(SleepCommandPause);
        Configure();
        Scan = FollowScan();
        Cost = settings.MeasuresBus ? MeasureBus() : bus.NominalCost;
        _wirePixels = new ushort[Cost.PixelsPerTransfer];
    }

    public void TurnOn()
    {
        clock.SleepUntil(_wokeAt!.Value + WakeTime);
        Send(St7789Command.DisplayOn);
        if (backlight is not null)
        {
            // The glass holds the whole picture only after a full refresh, which may not have begun yet.
            Pause(2 * Geometry.NominalPeriod);
            backlight.Switch(isOn: true);
        }
    }

    public void OpenWindow(Rect window)
    {
        window = window.Offset(_glass.Position);
        if (_columns != (window.X, window.Right - 1))
        {
            SendWords(St7789Command.ColumnAddress, window.X, window.Right - 1);
            _columns = (window.X, window.Right - 1);
        }

        // The pixels end a write, not the window. Leaving it open to the bottom lets windows of any height share it.
        if (_firstRow != window.Y)
        {
            SendWords(St7789Command.RowAddress, window.Y, _glass.Bottom - 1);
            _firstRow = window.Y;
        }

        Send(St7789Command.MemoryWrite);
    }

    public void WritePixels(ReadOnlySpan<ushort> pixels)
    {
        // High byte first; .NET runs on no big-endian board.
        BinaryPrimitives.ReverseEndianness(pixels, _wirePixels);
        bus.WriteData(MemoryMarshal.AsBytes(_wirePixels.AsSpan(0, pixels.Length)));
    }

    public void Scroll(ScrollMap map)
    {
        // The three areas must add up to all of memory, whatever part of it the glass shows.
        int fixedAbove = _glass.Y + map.Top;
        if (!map.HasBandOf(_scroll))
        {
            SendWords(St7789Command.ScrollDefinition, fixedAbove, map.Height, MemoryRows - fixedAbove - map.Height);
        }

        SendWords(St7789Command.ScrollStart, fixedAbove + map.Offset);
        _scroll = map;
    }

    public void Dispose()
    {
        using (bus)
        using (reset)
        using (tearing)
        using (backlight)
        {
            Sleep();
        }
    }

    private void Reset()
    {
        if (reset is null)
        {
            Send(St7789Command.SoftwareReset);
        }
        else
        {
            reset.Open(isHigh: false);
            Pause(ResetPulse);
            reset.Set(isHigh: true);
        }

        Pause(settings.Module.ResetTime);
        (_columns, _firstRow, _scroll) = (null, null, default);
    }

    private void Configure()
    {
        Send(St7789Command.PixelFormat, Rgb565Format);
        Send(St7789Command.MemoryControl, CommandBusMemory, RepeatTopBit);
        Send(St7789Command.MemoryAccessControl, settings.Module.IsBgr ? BgrOrder : default);
        Send(settings.Module.IsInverted ? St7789Command.InversionOn : St7789Command.InversionOff);
        Send(St7789Command.NormalMode);
        if (settings.RefreshHz is not null)
        {
            Send(St7789Command.FrameRate, _lineSetting);
        }
    }

    private IScanTracker? FollowScan()
    {
        if (tearing is null)
        {
            return bus.CanRead ? new ScanLineTracker(clock, Geometry, ReadScanLine, settings.TeLatency) : null;
        }

        var tracker = new EdgeTracker(clock, Geometry.NominalPeriod, settings.TeLatency);
        tearing.Open(tracker);
        Send(St7789Command.TearingEffectOn, FramePulsesOnly);
        return tracker;
    }

    private int ReadScanLine()
    {
        Span<byte> answer = stackalloc byte[2];
        bus.Read((byte)St7789Command.GetScanLine, ScanLineDummyClocks, answer);
        return BinaryPrimitives.ReadUInt16BigEndian(answer) & ScanLineMask;
    }

    private BusCost MeasureBus()
    {
        // The display is still off, and the first picture overwrites all of this.
        OpenWindow(new Rect(Size));
        return BusMeter.Measure(bus, clock);
    }

    private void Sleep()
    {
        if (_wokeAt is { } wokeAt)
        {
            _wokeAt = null;
            backlight?.Switch(isOn: false);
            clock.SleepUntil(wokeAt + WakeTime);
            Send(St7789Command.DisplayOff);
            Send(St7789Command.SleepIn);
            Pause(SleepCommandPause);
        }
    }

    private void Pause(long duration) => clock.SleepUntil(clock.Now + duration);

    private void Send(St7789Command command, params ReadOnlySpan<byte> parameters)
    {
        bus.WriteCommand((byte)command);
        bus.WriteData(parameters);
    }

    private void SendWords(St7789Command command, params ReadOnlySpan<int> words)
    {
        Span<byte> parameters = stackalloc byte[2 * words.Length];
        for (int i = 0; i < words.Length; i++)
        {
            BinaryPrimitives.WriteUInt16BigEndian(parameters[(2 * i)..], (ushort)words[i]);
        }

        Send(command, parameters);
    }
}
