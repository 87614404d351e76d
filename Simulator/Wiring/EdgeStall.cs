namespace Porch.Simulator;

/// <summary>A time in which no callback runs. The edges queued meanwhile arrive together at its end.</summary>
internal readonly record struct EdgeStall(long Start, long Length);
