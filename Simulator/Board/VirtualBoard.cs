using System.Device.Gpio;
using System.Device.Spi;
using System.Diagnostics.CodeAnalysis;

namespace Porch.Simulator;

/// <summary>
/// A Linux board with an ST7789V and, optionally, an XPT2046 wired to it. Drivers reach the chips through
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
    private readonly FourLinePort _displayPort;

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
        _display = new DisplayModule(wiring, new TearingOutput(tearingLine, _trace), _violations, _trace);
        var dataCommand = _gpio.AddOutput(wiring.DcPin, level: false);
        _displayPort = new FourLinePort(_display.Chip, _display.Scan, dataCommand, wiring, _violations, _trace);
        _display.Port = _displayPort;
        _spi.Attach(wiring.SpiBus, wiring.ChipSelect, _displayPort);
        _timeline.Add(_display);
        Panel = new VirtualPanel(_timeline, _display, wiring.Glass);
        if (wiring.ResetPin is { } reset)
        {
            _gpio.AddOutput(reset, level: true).Driven = _display.SetResetLevel;
        }

        if (wiring.BacklightPin is { } backlight)
        {
            bool dark = wiring.IsBacklightActiveLow;
            _gpio.AddOutput(backlight, level: dark).Driven = (level, _) => _display.Glass.SetBacklight(level != dark);
        }

        if (wiring.Touch is { } touch)
        {
            var film = new FilmContact(touch.Film, wiring.Glass, wiring.Seed);
            var penLine = touch.IrqPin is { } irq ? _gpio.AddInput(irq, level: true) : null;
            var chip = new Xpt2046Chip(film, penLine, _violations);
            _spi.Attach(touch.SpiBus, touch.ChipSelect, chip);
            _timeline.Add(chip);
            Touch = new VirtualTouch(_timeline, film, chip);
        }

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

    public VirtualPanel Panel { get; }

    /// <summary>The finger on the film, or null when no touch chip is wired.</summary>
    public VirtualTouch? Touch { get; }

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

    private T Observe<T>(Func<VirtualBoard, T> read)
    {
        using var scope = _timeline.Enter();
        return read(this);
    }
}
