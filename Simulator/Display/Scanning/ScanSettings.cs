namespace Porch.Simulator;

/// <summary>What the registers ask of the scan. Each refresh latches it when TE rises.</summary>
internal sealed class ScanSettings
{
    /// <summary>Whether the scan runs at all. This alone does not wait for a refresh.</summary>
    public bool Awake { get; private set; }

    public MemoryView View { get; private set; }

    public LineTiming Timing { get; private set; }

    public TearingMode Tearing { get; private set; }

    /// <summary>Rises with every <see cref="Set"/>, so a refresh can tell cheaply that there is nothing new to latch.</summary>
    public long Version { get; private set; }

    public void Set(bool awake, MemoryView view, LineTiming timing, TearingMode tearing) =>
        (Awake, View, Timing, Tearing, Version) = (awake, view, timing, tearing, Version + 1);
}
