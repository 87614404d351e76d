using Porch.Rendering;

namespace Porch.Drivers;

/// <summary>What the driver needs to know besides the wiring.</summary>
internal sealed record St7789Settings(ModuleProfile Module)
{
    public PixelFormat Format { get; init; } = PixelFormat.Rgb565;

    /// <summary>Whether pixels come over the RGB bus, and this bus only sets the controller up.</summary>
    public bool UsesRgbBus { get; init; }

    public int MemoryReadDummyClocks { get; init; } = St7789Datasheet.UsualMemoryReadDummyClocks;

    /// <summary>Null leaves the controller's own rate.</summary>
    public double? RefreshHz { get; init; }

    /// <summary>How late a TE callback may be.</summary>
    public long TeLatency { get; init; } = Nanos.Millisecond;

    /// <summary>Whether to time the bus at start-up instead of trusting its nominal cost.</summary>
    public bool MeasuresBus { get; init; }
}
