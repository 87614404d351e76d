namespace Porch.Simulator;

/// <summary>Something a driver did that a datasheet or Linux forbids, at a time in nanoseconds from power-on.</summary>
internal sealed record Violation(ViolationKind Kind, long Time, string Message)
{
    public override string ToString() => FormattableString.Invariant($"{Kind} at {Time / 1e6:0.000} ms: {Message}");
}
