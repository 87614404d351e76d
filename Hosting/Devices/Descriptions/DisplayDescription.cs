using Porch.Layout;

namespace Porch.Hosting;

/// <summary>The panel and its wiring. A null pin is not wired; any other null is left to the module.</summary>
internal sealed record DisplayDescription
{
    public const int DefaultTeLatencyMicros = 1000;

    /// <summary>One of <see cref="DisplaySection.Modules"/>, spelled as there.</summary>
    public required string Module { get; init; }

    /// <summary>One of <see cref="DisplaySection.Buses"/>, spelled as there.</summary>
    public string? Bus { get; init; }

    public required SpiAddress Spi { get; init; }

    public int? Hz { get; init; }

    public int? SpiMode { get; init; }

    public required int Dc { get; init; }

    public int? Reset { get; init; }

    public int? Te { get; init; }

    public Rotation Rotation { get; init; }

    public bool? Invert { get; init; }

    public bool? Bgr { get; init; }

    public int? OffsetX { get; init; }

    public int? OffsetY { get; init; }

    /// <summary>Whether the panel's data output is wired to MISO.</summary>
    public bool Read { get; init; }

    public int? RefreshHz { get; init; }

    /// <summary>The fixed cost of one transfer, or null to measure it at start-up.</summary>
    public int? TransferMicros { get; init; }

    /// <summary>How late a TE edge may be reported.</summary>
    public int TeLatencyMicros { get; init; } = DefaultTeLatencyMicros;
}
