using System.Device.Gpio;
using System.Device.I2c;
using System.Device.Pwm;
using System.Device.Spi;
using System.Diagnostics.CodeAnalysis;

namespace Porch.Simulator;

/// <summary>
/// A Linux board with an ST7789V and, optionally, a touch chip and a backlight wired to it. Drivers reach the chips through
/// <see cref="OpenSpi"/> and <see cref="Gpio"/>; the host calls <see cref="Pump"/> when it is due. Any thread may call.
/// </summary>
[SuppressMessage("Design", "CA1001", Justification = "The virtual GPIO driver holds nothing to release.")]
internal sealed class VirtualBoard
{
    private readonly Timeline _timeline;
    private readonly ViolationLog _violations = new();
    private readonly WireTrace _trace = new();
    private readonly VirtualGpioDriver _gpio;
    private readonly SpiController _spi;
    private readonly DisplayModule _display;
    private readonly IDisplayPort _displayPort;
    private readonly Ft6336Chip? _capacitive;

    public VirtualBoard(BoardWiring wiring, IBoardClock clock, TextWriter? trace = null)
    {
        WiringCheck.Validate(wiring);
        Wiring = wiring;
        _trace.Writer = trace;
        _timeline = new Timeline(clock);
        _gpio = new VirtualGpioDriver(_timeline);
        _spi = new SpiController(_timeline, _violations, wiring.SpiBufferSize, wiring.TransferOverhead);

        var tearingLine = wiring.TePin is { } te ? _gpio.AddInput(te, level: false) : null;
        tearingLine?.Delivery = new EdgeDelivery(wiring.TeFaults, wiring.Seed);
        var tearing = new TearingOutput(tearingLine, _trace);
        _display = new DisplayModule(wiring, tearing, _violations, _trace);
        Faults = new VirtualFaults(_timeline, _display, tearing, wiring.Seed);
        _gpio.BusFailures = Faults.DisplayBus;
        _displayPort = wiring switch
        {
            { Parallel: not null } => new ParallelPort(_display.Chip, _gpio, wiring, _violations, _trace),
            { SerialPins: { } pins } => new ThreeLinePinPort(_display.Chip, _gpio, pins, _violations, _trace),
            _ => WireSerialPort(),
        };
        GpioRegisters = new VirtualGpioRegisters(_gpio, wiring.Parallel?.RegisterWriteTime ?? 0);
        _timeline.Add(_display);
        Panel = new VirtualPanel(_timeline, _display);
        if (wiring.ResetPin is { } reset)
        {
            _gpio.AddOutput(reset, level: true).Driven = _display.SetResetLevel;
        }

        if (wiring.BacklightPin is { } backlight)
        {
            WireBacklight(backlight);
        }

        if (wiring.Capacitive is { } glass)
        {
            _capacitive = WireCapacitive(glass);
            Fingers = new VirtualFingers(_timeline, _capacitive, wiring.Glass);
        }

        Touch = wiring.Touch is { } touch ? WireResistive(touch) : null;
        Keys = wiring.Keys is { } keys ? new VirtualKeys(keys, _timeline, _gpio, wiring.Seed) : null;
        _timeline.Add(_gpio);
    }

    /// <summary><see cref="Pump"/> may now be due sooner than it last said. Raised on whichever thread caused that.</summary>
    public event Action? ScheduleChanged
    {
        add => _timeline.ScheduleChanged += value;
        remove => _timeline.ScheduleChanged -= value;
    }

    public BoardWiring Wiring { get; }

    /// <summary>The board's pins, for <c>new GpioController(board.Gpio)</c>. Several controllers may share it.</summary>
    public GpioDriver Gpio => _gpio;

    /// <summary>The same pins as a Raspberry Pi's registers.</summary>
    public VirtualGpioRegisters GpioRegisters { get; }

    public VirtualPanel Panel { get; }

    public VirtualFaults Faults { get; }

    /// <summary>The finger on the film, or null when no XPT2046 is wired.</summary>
    public VirtualTouch? Touch { get; }

    /// <summary>The fingers on capacitive glass, or null when no FT6336 is wired.</summary>
    public VirtualFingers? Fingers { get; }

    /// <summary>The hand on the encoder and the keys, or null when none is wired.</summary>
    public VirtualKeys? Keys { get; }

    /// <summary>A copy of the first <see cref="ViolationLog.Capacity"/> violations.</summary>
    public IReadOnlyList<Violation> Violations => Observe(static board => board._violations.ToArray());

    /// <summary>All violations, including those past the end of <see cref="Violations"/>.</summary>
    public long ViolationCount => Observe(static board => board._violations.Count);

    /// <summary>Bytes clocked on the display's wire.</summary>
    public long Bytes => Observe(static board => board._displayPort.Bytes);

    /// <summary>Transfers on the display's wire.</summary>
    public long Transfers => Observe(static board => board._displayPort.Transfers);

    /// <summary>Nanoseconds that those transfers held the bus, overhead included.</summary>
    public long BusTime => Observe(static board => board._displayPort.BusTime);

    /// <summary>Where the display's wire is written as JSON Lines. The caller flushes and disposes it.</summary>
    public TextWriter? Trace
    {
        get => _trace.Writer;
        set
        {
            using var scope = _timeline.Enter();
            _trace.Writer = value;
        }
    }

    public SpiDevice OpenSpi(SpiConnectionSettings settings) => new VirtualSpiDevice(_spi, settings);

    public I2cDevice OpenI2c(I2cConnectionSettings settings) =>
        new VirtualI2cDevice(_timeline, settings, Wiring.Capacitive, _capacitive);

    /// <summary>The same pins as a node for <paramref name="kernel"/>, which grants requests for many lines at once.</summary>
    public VirtualNode CreateLineChip(VirtualKernel kernel) =>
        new VirtualLineChip(kernel, _gpio, Wiring.Parallel?.LineRequestTime ?? 0);

    /// <summary>An output that the backlight is not wired to runs to no effect.</summary>
    public PwmChannel OpenPwm(int chip, int channel, int hertz)
    {
        Action<double> shine = Wiring.BacklightPwm == (chip, channel) ? _display.Glass.SetBacklight : _ => { };
        return new VirtualPwmChannel(_timeline, hertz, Wiring.IsBacklightActiveLow, shine, _violations);
    }

    /// <summary>Raises the GPIO callbacks and <see cref="VirtualPanel.GlassChanged"/> that are due.</summary>
    /// <returns>When to call again, or <see cref="long.MaxValue"/> to wait for <see cref="ScheduleChanged"/>.</returns>
    public long Pump()
    {
        while (true)
        {
            EdgeCall edge;
            bool isEdge;
            using (_timeline.Enter())
            {
                isEdge = _gpio.TryTakeDue(_timeline.Now, out edge);
                if (!isEdge && !_display.TakeGlassChange())
                {
                    return _timeline.Promise();
                }
            }

            if (isEdge)
            {
                edge.Handlers(_gpio, edge.Arguments);
            }
            else
            {
                Panel.RaiseGlassChanged();
            }
        }
    }

    /// <summary>Marks that the next transfer is the first of an update.</summary>
    public void BeginUpdate()
    {
        using var scope = _timeline.Enter();
        _trace.Update(_timeline.Now, _display.Judge.BeginUpdate());
    }

    /// <summary>Ends an update: the picture that memory and the scroll registers now make is a painted frame.</summary>
    public void EndUpdate()
    {
        using var scope = _timeline.Enter();
        _display.EndUpdate();
    }

    private SerialPort WireSerialPort()
    {
        SerialPort port = Wiring.IsThreeLine
            ? new ThreeLinePort(_display.Chip, _display.Scan, Wiring, _violations, _trace)
            : new FourLinePort(
                _display.Chip, _display.Scan, _gpio.AddOutput(Wiring.DcPin, level: false), Wiring, _violations, _trace);
        (_display.Port, port.Failures) = (port, Faults.DisplayBus);
        if (Wiring.HasController)
        {
            _spi.Attach(Wiring.SpiBus, Wiring.ChipSelect, port);
        }

        return port;
    }

    private Ft6336Chip WireCapacitive(CapacitiveWiring wiring)
    {
        var interrupt = wiring.IrqPin is { } irq ? _gpio.AddInput(irq, level: true) : null;
        var chip = new Ft6336Chip(wiring, interrupt, _violations) { Failures = Faults.TouchBus };
        Faults.CutTouch = (_, until) => chip.CutUntil = until;
        _timeline.Add(chip);
        if (wiring.ResetPin is { } reset)
        {
            _gpio.AddOutput(reset, level: true).Driven = chip.SetResetLevel;
        }

        return chip;
    }

    private VirtualTouch WireResistive(TouchWiring wiring)
    {
        var film = new FilmContact(wiring.Film, Wiring.Glass, Wiring.Seed);
        var penLine = wiring.IrqPin is { } irq ? _gpio.AddInput(irq, level: true) : null;
        var chip = new Xpt2046Chip(film, penLine, _violations) { Failures = Faults.TouchBus };
        Faults.CutTouch = chip.Cut;
        _spi.Attach(wiring.SpiBus, wiring.ChipSelect, chip);
        _timeline.Add(chip);
        return new VirtualTouch(_timeline, film, chip);
    }

    private void WireBacklight(int pin)
    {
        if (Wiring.BacklightPulses is { } pulses)
        {
            var dimmer = new PulseDimmer(pulses, _display.Glass.SetBacklight, _violations);
            _timeline.Add(dimmer);
            _gpio.AddOutput(pin, level: false).Driven = dimmer.SetLevel;
        }
        else
        {
            var dark = Wiring.IsBacklightActiveLow;
            _gpio.AddOutput(pin, level: dark).Driven = (level, _) => _display.Glass.SetBacklight(level == dark ? 0 : 1);
        }
    }

    private T Observe<T>(Func<VirtualBoard, T> read)
    {
        using var scope = _timeline.Enter();
        return read(this);
    }
}
