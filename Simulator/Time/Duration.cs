namespace Porch.Simulator;

/// <summary>Spans of board time, in nanoseconds.</summary>
internal static class Duration
{
    public const long Microsecond = 1_000;
    public const long Millisecond = 1_000_000;
    public const long Second = 1_000_000_000;
}
