namespace Porch.Widgets;

/// <summary>
/// The latest samples of a signal. It also keeps the extremes of each group that shares a pixel column, so that
/// drawing costs the same however many samples there are, and a spike of one sample still shows.
/// </summary>
internal sealed class SampleWindow(int capacity)
{
    private readonly float[] _samples = new float[capacity];
    private Group[] _groups = [];

    public int Capacity => _samples.Length;

    /// <summary>How many samples were ever added. Groups are numbered from the first, so they stay put as the window slides.</summary>
    public long Total { get; private set; }

    public int Count => (int)Math.Min(Total, Capacity);

    public int GroupSize { get; private set; } = 1;

    /// <summary>The sample with a number from <c>Total - Count</c> to <c>Total - 1</c>.</summary>
    public float this[long number] => _samples[number % Capacity];

    public void Add(float sample)
    {
        _samples[Total % Capacity] = sample;
        if (GroupSize > 1)
        {
            Fold(Total, sample, isFirst: false);
        }

        Total++;
    }

    public void Clear() => Total = 0;

    /// <summary>Groups the samples for <paramref name="columns"/> pixels. Only a change of width visits them all.</summary>
    public void FitTo(int columns)
    {
        int size = ((Capacity - 1) / Math.Max(1, columns)) + 1;
        if (size != GroupSize)
        {
            GroupSize = size;
            _groups = new Group[size == 1 ? 0 : (Capacity / size) + 2];
            for (long number = Total - Count; size > 1 && number < Total; number++)
            {
                Fold(number, this[number], isFirst: number == Total - Count);
            }
        }
    }

    /// <summary>The two extremes of a group, in the order in which they came. NaN if it has no finite sample.</summary>
    public (float First, float Second) Extremes(long group)
    {
        var (min, max, isMaxLater) = _groups[group % _groups.Length];
        return isMaxLater ? (min, max) : (max, min);
    }

    private void Fold(long number, float sample, bool isFirst)
    {
        var (index, within) = Math.DivRem(number, GroupSize);
        ref var group = ref _groups[index % _groups.Length];
        if (within == 0 || isFirst || !float.IsFinite(group.Min))
        {
            group = new Group(sample, sample, IsMaxLater: true);
        }
        else if (float.IsFinite(sample))
        {
            group = sample > group.Max ? new Group(group.Min, sample, IsMaxLater: true)
                : sample < group.Min ? new Group(sample, group.Max, IsMaxLater: false)
                : group;
        }
    }

    private readonly record struct Group(float Min, float Max, bool IsMaxLater);
}
