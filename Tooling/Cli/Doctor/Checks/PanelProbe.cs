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
    private const int AwakeBit = 0x10;
    private const int ZeroBits = 0x03;

    /// <summary>COLMOD's field for the command bus.</summary>
    private const int FormatBits = 0x07;

    private readonly IClock _clock;
    private readonly ModuleProfile _module;
    private readonly IDisplayBus _bus;
    private readonly OutputPin? _reset;
    private readonly InputPin? _te;
    private readonly ConcurrentQueue<long> _edges = [];

    public PanelProbe(DeviceDescription device, IBoard board, IClock clock, ILogger log)
    {
        (_clock, _module) = (clock, device.Display.Profile);
        _bus = new BusFactory(device.Display, _module, board, clock, log).Create();
        _reset = device.Display.Reset is { } pin ? new OutputPin(board.Gpio, pin) : null;
        _te = device.Display.Te is { } te ? new InputPin(board.Gpio, te, restsHigh: false) : null;
    }

    public bool CanRead => _bus.CanRead;

    /// <summary>Resets the controller both ways, wakes it and turns TE on. The display stays off.</summary>
    public void Start()
    {
        // Once only: when a pin is closed, the driver for libgpiod 2 drops its callbacks a moment later, new ones included.
        _te?.Open(PinEventTypes.Rising, (_, _) => _edges.Enqueue(_clock.Now));
        _bus.Open();
        _reset?.Open(isHigh: true);
        PulseReset();
        _bus.Send(St7789Command.SoftwareReset);
        _clock.Pause(_module.ResetTime);
        _bus.Send(St7789Command.SleepOut);
        _clock.Pause(WakeTime);
        _bus.Send(St7789Command.TearingEffectOn, FramePulsesOnly);
    }

    public void PulseReset()
    {
        _reset?.Set(isHigh: false);
        _clock.Pause(ResetPulse);
        _reset?.Set(isHigh: true);
        _clock.Pause(_module.ResetTime);
    }

    public bool SaysItIsAwake() => CanRead && (_bus.Ask(St7789Command.ReadPowerMode) & (AwakeBit | ZeroBits)) == AwakeBit;

    public uint ReadId() => _bus.Ask(St7789Command.ReadId, 3, LongReadDummyClocks);

    /// <summary>Whether two different parameters can be written and read back.</summary>
    public bool EchoesParameters() => new[] { PixelFormat.Rgb444, PixelFormat.Rgb565 }.All(format =>
    {
        _bus.Send(St7789Command.PixelFormat, (byte)format);
        return (_bus.Ask(St7789Command.ReadPixelFormat) & FormatBits) == ((int)format & FormatBits);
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
        if (_te is null)
        {
            return null;
        }

        _edges.Clear();
        _clock.Pause(ListeningTime);
        long[] times = [.. _edges];
        return times.Length < LeastEdges
            ? null
            : times.Zip(times.Skip(1), (a, b) => b - a).Order().ElementAt((times.Length - 1) / 2);
    }

    public void Dispose()
    {
        using (_bus)
        using (_te)
        {
            _reset?.Dispose();
        }
    }
}
