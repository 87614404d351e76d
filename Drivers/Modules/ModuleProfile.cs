using Porch.Layout;

namespace Porch.Drivers;

/// <summary>What is fixed about a display module: its glass and its limits.</summary>
/// <param name="Name">As in the device file.</param>
/// <param name="Glass">The part of the controller's memory that the glass shows, in native portrait.</param>
/// <param name="RatedSpiHz">The fastest SPI write clock that its sheet allows.</param>
internal sealed record ModuleProfile(string Name, Rect Glass, int RatedSpiHz)
{
    /// <summary>Whether the glass shows true colours only with the controller's inversion on, as IPS glass does.</summary>
    public bool IsInverted { get; init; }

    public bool IsBgr { get; init; }

    public long ResetTime { get; init; } = St7789Datasheet.ResetTime;
}
