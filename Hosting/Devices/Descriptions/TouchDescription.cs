using Porch.Drivers;

namespace Porch.Hosting;

/// <summary>The touch controller and its wiring.</summary>
internal sealed record TouchDescription
{
    public const int DefaultHz = 2_000_000;

    /// <summary>One of <see cref="TouchSection.Chips"/>, spelled as there.</summary>
    public required string Chip { get; init; }

    public required SpiAddress Spi { get; init; }

    /// <summary>The pin wired to PENIRQ, if any.</summary>
    public int? Irq { get; init; }

    public int Hz { get; init; } = DefaultHz;

    public Xpt2046Settings Film { get; init; } = new();

    public CalibrationDescription Calibration { get; init; } = new();
}
