namespace Porch.Simulator;

/// <summary>An 8080 bus on the board's pins, and what each way of driving them costs, in nanoseconds.</summary>
/// <param name="DataPins">D0 first; 8 or 16 of them.</param>
/// <param name="WritePin">WR.</param>
internal sealed record ParallelWiring(IReadOnlyList<int> DataPins, int WritePin)
{
    /// <summary>Null if RD is tied high.</summary>
    public int? ReadPin { get; init; }

    /// <summary>Null if chip select is tied low.</summary>
    public int? SelectPin { get; init; }

    public ParallelTiming Timing { get; init; } = ParallelTiming.St7789V;

    /// <summary>One pin through the GPIO driver.</summary>
    public long PinWriteTime { get; init; } = 1400;

    /// <summary>One call on a line request.</summary>
    public long LineRequestTime { get; init; } = 700;

    /// <summary>One store to a GPIO register.</summary>
    public long RegisterWriteTime { get; init; } = 25;
}
