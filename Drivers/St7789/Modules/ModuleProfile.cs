using Porch.Layout;

namespace Porch.Drivers;

/// <summary>What is fixed about a display module: its glass, its buses, its limits and its vendor's values.</summary>
/// <param name="Name">As in the device file.</param>
/// <param name="Glass">The part of the controller's memory that the glass shows, in native portrait.</param>
/// <param name="RatedSpiHz">The fastest SPI write clock that its sheet allows.</param>
internal sealed record ModuleProfile(string Name, Rect Glass, int RatedSpiHz)
{
    /// <summary>The buses that it has, the usual one first.</summary>
    public required IReadOnlyList<BusKind> Buses { get; init; }

    /// <summary>Whether the glass shows true colours only with the controller's inversion on, as IPS glass does.</summary>
    public bool IsInverted { get; init; }

    public bool IsBgr { get; init; }

    /// <summary>Whether the glass has memory's first column on the right.</summary>
    public bool IsMirroredX { get; init; }

    /// <summary>Whether the glass has memory's first row at the bottom.</summary>
    public bool IsMirroredY { get; init; }

    /// <summary>The way up that it is sold.</summary>
    public Rotation Rotation { get; init; }

    public long ResetTime { get; init; } = St7789Datasheet.ResetTime;

    /// <summary>From SLPOUT to the next command.</summary>
    public long SleepOutPause { get; init; } = St7789Datasheet.SleepCommandPause;

    /// <summary>The shortest 8080 write cycle, in nanoseconds.</summary>
    public int WriteCycle { get; init; } = St7789Datasheet.WriteCycle;

    public IReadOnlyList<RegisterValue> VendorValues { get; init; } = [];

    /// <summary>The touch chip on the module, by its name in the device file, if every variant has the same.</summary>
    public string? TouchChip { get; init; }

    /// <summary>Whether its backlight pin counts pulses, and so must never be given PWM.</summary>
    public bool CountsBacklightPulses { get; init; }

    /// <summary>The rate at which to dim its backlight by PWM.</summary>
    public int BacklightHz { get; init; } = 1000;

    /// <summary>The glass as the controller is addressed, once it mirrors its addresses to undo a mirrored glass.</summary>
    public Rect AddressedGlass => Glass with
    {
        X = IsMirroredX ? St7789Datasheet.MemoryColumns - Glass.Right : Glass.X,
        Y = IsMirroredY ? St7789Datasheet.MemoryRows - Glass.Bottom : Glass.Y,
    };
}
