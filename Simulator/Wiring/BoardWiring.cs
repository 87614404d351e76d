namespace Porch.Simulator;

/// <summary>What is wired to a <see cref="VirtualBoard"/>, and how it behaves. Times are in nanoseconds.</summary>
internal sealed record BoardWiring
{
    /// <summary>A chip select that is tied low, so the chip hears everything on its bus.</summary>
    public const int AlwaysSelected = -1;

    /// <summary>
    /// False where the kernel drives the screen: no ST7789V is then on any bus, and the glass may have any size.
    /// </summary>
    public bool HasController { get; init; } = true;

    public int SpiBus { get; init; }

    public int ChipSelect { get; init; }

    public int DcPin { get; init; } = 25;

    /// <summary>The straps select 3-line serial: D/C is each word's first bit, and <see cref="DcPin"/> is not wired.</summary>
    public bool IsThreeLine { get; init; }

    /// <summary>The 3-line interface is on these pins, and on no SPI bus.</summary>
    public (int Clock, int Data, int Select)? SerialPins { get; init; }

    /// <summary>The straps select the 8080 interface, and the display is on no SPI bus.</summary>
    public ParallelWiring? Parallel { get; init; }

    public int? ResetPin { get; init; }

    public int? TePin { get; init; }

    /// <summary>High lights the glass. With no pin the backlight is always on.</summary>
    public int? BacklightPin { get; init; }

    /// <summary>Low lights the glass instead.</summary>
    public bool IsBacklightActiveLow { get; init; }

    /// <summary>The backlight pin goes to a driver that counts pulses, not to a transistor.</summary>
    public PulseDimming? BacklightPulses { get; init; }

    /// <summary>The PWM output that drives the backlight, in place of a pin.</summary>
    public (int Chip, int Channel)? BacklightPwm { get; init; }

    /// <summary>Whether the display's data output reaches the board. Reads give FFh if it does not.</summary>
    public bool MisoWired { get; init; } = true;

    public GlassSpec Glass { get; init; } = new();

    public ChipTraits Chip { get; init; } = new();

    public TouchWiring? Touch { get; init; }

    public CapacitiveWiring? Capacitive { get; init; }

    public KeyWiring? Keys { get; init; }

    /// <summary>The most that one transfer may carry: spidev's <c>bufsiz</c>.</summary>
    public int SpiBufferSize { get; init; } = 4096;

    /// <summary>What a transfer costs before its first bit.</summary>
    public long TransferOverhead { get; init; } = 25 * Duration.Microsecond;

    /// <summary>How long a hardware reset takes to finish.</summary>
    public long ResetTime { get; init; } = 120 * Duration.Millisecond;

    /// <summary>How far the display's oscillator is off 10 MHz: 0.01 refreshes 1% faster.</summary>
    public double OscillatorError { get; init; }

    /// <summary>Seeds power-on memory, touch noise, bounce and delivery faults.</summary>
    public int Seed { get; init; } = 1;

    public EdgeFaults TeFaults { get; init; } = new();
}
