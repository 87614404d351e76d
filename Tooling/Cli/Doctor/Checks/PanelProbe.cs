using System.Collections.Concurrent;
using System.Device.Gpio;
using Microsoft.Extensions.Logging;
using Porch.Drivers;
using Porch.Hosting;
using Porch.Rendering;
using static Porch.Drivers.St7789Datasheet;

namespace Porch.Cli;

/// <summary>
/// Small experiments on an ST7789V, over the real bus driver. Every parameter sent is harmless if a stuck D/C wire turns
/// it into a command, which is not true of a module's full set-up.
/// </summary>
internal sealed class PanelProbe : IDisposable
{
    private const long ListeningTime = 400 * Nanos.Millisecond;
    private const int LeastEdges = 5;

    // RDDPM, ST7789VW datasheet p. 170. Its two lowest bits are always 0.
    private const byte ReadPowerMode = 0x0A;
    private const int AwakeBit = 0x10;
    private const int ZeroBits = 0x03;
    private const byte ReadPixelFormat = 0x0C;
    private const int FormatBits = 0x07;

    private readonly IBoard _board;
    private readonly IClock _clock;
    private readonly ModuleProfile _module;
    private readonly IDisplayBus _bus;
    private readonly OutputPin? _reset;
    private readonly int? _te;

    public PanelProbe(DeviceDescription device, IBoard board, IClock clock, ILogger log)
    {
        (_board, _clock, _module, _te) = (board, clock, DriverFactory.ModuleOf(device), device.Display.Te);
        _bus = new BusFactory(device.Display, _module, board, clock, log).Create();
        _reset = device.Display.Reset is { } pin ? new OutputPin(board.Gpio, pin) : null;
    }

    public bool CanRead => _bus.CanRead;

    /// <summary>Resets the controller both ways, wakes it and turns TE on. The display stays off.</summary>
    public void Start()
    {
        _bus.Open();
        _reset?.Open(isHigh: true);
        PulseReset();
        _bus.Send(St7789Command.SoftwareReset);
        Pause(_module.ResetTime);
        _bus.Send(St7789Command.SleepOut);
        Pause(WakeTime);
        _bus.Send(St7789Command.TearingEffectOn, FramePulsesOnly);
    }

    public void PulseReset()
    {
        _reset?.Set(isHigh: false);
        Pause(ResetPulse);
        _reset?.Set(isHigh: true);
        Pause(_module.ResetTime);
    }

    public bool SaysItIsAwake() => CanRead && (_bus.Ask((St7789Command)ReadPowerMode) & (AwakeBit | ZeroBits)) == AwakeBit;

    public uint ReadId() => _bus.Ask(St7789Command.ReadId, 3, LongReadDummyClocks);

    /// <summary>Whether two different parameters can be written and read back.</summary>
    public bool EchoesParameters() => new[] { PixelFormat.Rgb444, PixelFormat.Rgb565 }.All(format =>
    {
        _bus.Send(St7789Command.PixelFormat, (byte)format);
        return (_bus.Ask((St7789Command)ReadPixelFormat) & FormatBits) == ((int)format & FormatBits);
    });

    /// <summary>The median time between TE's rising edges at a frame-rate setting; null if they do not come.</summary>
    public long? MeasurePeriod(byte lineSetting)
    {
        _bus.Send(St7789Command.FrameRate, lineSetting);
        return Listen();
    }

    /// <inheritdoc cref="MeasurePeriod"/>
    public long? Listen()
    {
        if (_te is not { } pin)
        {
            return null;
        }

        ConcurrentQueue<long> edges = [];
        PinChangeEventHandler note = (_, _) => edges.Enqueue(_clock.Now);
        using (_board.Gpio.OpenPin(pin, PinMode.Input))
        {
            _board.Gpio.RegisterCallbackForPinValueChangedEvent(pin, PinEventTypes.Rising, note);
            Pause(ListeningTime);
            _board.Gpio.UnregisterCallbackForPinValueChangedEvent(pin, note);
        }

        long[] times = [.. edges];
        return times.Length < LeastEdges
            ? null
            : times.Zip(times.Skip(1), (a, b) => b - a).Order().ElementAt((times.Length - 1) / 2);
    }

    public void Dispose()
    {
        using (_bus)
        {
            _reset?.Dispose();
        }
    }

    private void Pause(long duration) => _clock.SleepUntil(_clock.Now + duration);
}
