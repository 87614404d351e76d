using Porch.Drivers;

namespace Porch.Hosting;

/// <summary>The touch controller and its wiring.</summary>
internal sealed record TouchDescription
{
    public const int DefaultHz = 2_000_000;
    public const int DefaultStuckSeconds = 10;

    /// <summary>As the device file spells it.</summary>
    public required string Chip { get; init; }

    /// <summary>Where an XPT2046 is.</summary>
    public SpiAddress Spi { get; init; }

    /// <summary>The N of an FT6336's /dev/i2c-N; null for any other chip.</summary>
    public int? I2c { get; init; }

    /// <summary>Which of the kernel's touchscreens to read; null for a chip that Porch drives.</summary>
    public string? Input { get; init; }

    /// <summary>The pin wired to an FT6336's reset, if any.</summary>
    public int? Reset { get; init; }

    /// <summary>The pin wired to PENIRQ or INT, if any.</summary>
    public int? Irq { get; init; }

    public int Hz { get; init; } = DefaultHz;

    /// <summary>How long a press may rest in one place before it is cancelled; 0 for ever.</summary>
    public int StuckSeconds { get; init; } = DefaultStuckSeconds;

    public Xpt2046Settings Film { get; init; } = new();

    public CalibrationDescription Calibration { get; init; } = new();
}
