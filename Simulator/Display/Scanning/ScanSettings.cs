namespace Porch.Simulator;

/// <summary>What the registers ask of the scan. Each refresh latches all of it when TE rises.</summary>
internal sealed class ScanSettings
{
    public MemoryView View { get; private set; }

    public LineTiming Timing { get; private set; }

    public TearingMode Tearing { get; private set; }

    /// <summary>Rises with every <see cref="Set"/>, so a refresh can tell cheaply that there is nothing new to latch.</summary>
    public long Version { get; private set; }

    public void Set(MemoryView view, LineTiming timing, TearingMode tearing) =>
        (View, Timing, Tearing, Version) = (view, timing, tearing, Version + 1);
}
