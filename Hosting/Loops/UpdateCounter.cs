using Porch.Rendering;

namespace Porch.Hosting;

/// <summary>Counts updates by outcome, and shows a virtual board where each begins and ends. Any thread may read it.</summary>
internal sealed class UpdateCounter(ISimulatedScreen? screen) : IUpdateObserver
{
    private readonly long[] _counts = new long[Enum.GetValues<UpdateOutcome>().Length];
    private long _total;

    /// <summary>Raised on the flush thread after each update.</summary>
    public event Action<UpdateOutcome>? Ended;

    public long Total => Volatile.Read(ref _total);

    /// <summary>How long the update that has just <see cref="Ended"/> held the bus.</summary>
    public long LastBusTime { get; private set; }

    public long this[UpdateOutcome outcome] => Volatile.Read(ref _counts[(int)outcome]);

    public void BeginUpdate() => screen?.BeginUpdate();

    public void EndUpdate(UpdateOutcome outcome, long busTime = 0)
    {
        LastBusTime = busTime;
        screen?.EndUpdate();
        Interlocked.Increment(ref _counts[(int)outcome]);
        Interlocked.Increment(ref _total);
        Ended?.Invoke(outcome);
    }
}
