namespace Porch.Simulator;

/// <summary>What is wired to a <see cref="VirtualBoard"/>, and how it behaves. Times are in nanoseconds.</summary>
internal sealed record BoardWiring
{
    /// <summary>A chip select that is tied low, so the chip hears everything on its bus.</summary>
    public const int AlwaysSelected = -1;

    public int SpiBus { get; init; }

    public int ChipSelect { get; init; }

    public int DcPin { get; init; } = 25;

    public int? ResetPin { get; init; }

    public int? TePin { get; init; }

    /// <summary>High lights the glass. With no pin the backlight is always on.</summary>
    public int? BacklightPin { get; init; }

    /// <summary>Low lights the glass instead.</summary>
    public bool IsBacklightActiveLow { get; init; }

    /// <summary>Whether the display's data output reaches the board. Reads give FFh if it does not.</summary>
    public bool MisoWired { get; init; } = true;

    public GlassSpec Glass { get; init; } = new();

    public ChipTraits Chip { get; init; } = new();

    public TouchWiring? Touch { get; init; }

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
