namespace Porch.Rendering;

/// <summary>Where the scan is. It holds for the next <see cref="Horizon"/> refreshes.</summary>
/// <param name="Edge">The latest time at which some recent TE edge can have risen.</param>
/// <param name="Uncertainty">How much earlier it may have been.</param>
/// <param name="Period">The length of a refresh.</param>
internal readonly record struct ScanPrediction(long Edge, long Uncertainty, long Period)
{
    public const int Horizon = 4;

    /// <summary>The first edge at or after <paramref name="time"/>.</summary>
    public long EdgeFrom(long time) => Edge + ((long)Math.Ceiling((double)(time - Edge) / Period) * Period);
}
