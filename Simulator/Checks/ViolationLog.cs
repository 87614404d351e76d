namespace Porch.Simulator;

/// <summary>Keeps the first violations, which are the ones that explain the rest, and counts them all.</summary>
internal sealed class ViolationLog
{
    public const int Capacity = 256;

    private readonly List<Violation> _kept = [];

    public long Count { get; private set; }

    public void Add(ViolationKind kind, long time, FormattableString message)
    {
        if (Count++ < Capacity)
        {
            _kept.Add(new Violation(kind, time, FormattableString.Invariant(message)));
        }
    }

    public Violation[] ToArray() => [.. _kept];
}
