using System.Numerics;

namespace Porch.Widgets;

/// <summary>
/// The points that stand for one series on a plot: a few for each pixel of width, however many samples it holds.
/// </summary>
/// <remarks>A point with no Y is a gap in the data. One with no X either is only a break in the line.</remarks>
internal sealed class Trace
{
    /// <summary>The blank ahead of a sweep's newest sample, in pixels.</summary>
    private const int SweepGap = 10;

    /// <summary>How many X and Y points are taken from each group at even steps, beside its four extremes.</summary>
    private const int EvenPicks = 4;

    private Vector2[] _points = [];
    private double[] _values = [];
    private int _count;

    public ReadOnlySpan<Vector2> Points => _points.AsSpan(0, _count);

    /// <summary>The pixels that each sample, or group of samples, has to itself.</summary>
    public float Pitch { get; private set; }

    /// <summary>Whether each point has an X of its own.</summary>
    public bool HasX { get; private set; }

    /// <summary>Whether there are more samples than pixels, so that only some of them have a point.</summary>
    public bool IsDense { get; private set; }

    public double ValueOf(int point) => _values[point];

    public void Follow(SampleWindow samples, in Plot plot, bool sweeps)
    {
        lock (samples.Gate)
        {
            int groups = (samples.Capacity / samples.GroupSize) + 2, most = (groups * (samples.HasX ? EvenPicks + 4 : 2)) + 2;
            if (_points.Length < most)
            {
                (_points, _values) = (new Vector2[most], new double[most]);
            }

            (_count, HasX, IsDense) = (0, samples.HasX, samples.GroupSize > 1);
            if (HasX)
            {
                FollowPoints(samples, plot);
            }
            else
            {
                FollowSamples(samples, plot, sweeps);
            }
        }
    }

    private void FollowSamples(SampleWindow samples, in Plot plot, bool sweeps)
    {
        int size = samples.GroupSize, capacity = samples.Capacity;
        long first = samples.FirstGroup, last = samples.LastGroup;
        Pitch = plot.Width * size / (capacity - 1);
        if (sweeps && samples.Total > capacity && samples.Total % capacity != 0)
        {
            first += Math.Min((long)(SweepGap / Pitch), (last - first) / 4);
        }

        for (long group = first; group <= last; group++)
        {
            float x = plot.Right - ((last - group) * Pitch);
            if (sweeps)
            {
                long place = group * size % capacity;
                x = plot.Left + (Pitch * place / size);
                if (place < size && group > first)
                {
                    Add(float.NaN, double.NaN, plot);
                }
            }

            var (early, late) = samples.Y.ExtremesOf(group).InOrder;
            Add(x, early, plot);
            if (size > 1)
            {
                Add(x, late, plot);
            }
        }
    }

    private void FollowPoints(SampleWindow samples, in Plot plot)
    {
        int size = samples.GroupSize;
        Pitch = plot.Area.Width / (float)Math.Max(2, samples.Count);
        for (long group = samples.FirstGroup; group <= samples.LastGroup; group++)
        {
            AddPicks(samples, group * size, samples.X.ExtremesOf(group), samples.Y.ExtremesOf(group), plot);
        }
    }

    private void AddPicks(SampleWindow samples, long start, Extremes across, Extremes up, in Plot plot)
    {
        int size = samples.GroupSize;
        Span<int> picks = [0, size / 4, size / 2, size * 3 / 4, across.MinAt, across.MaxAt, up.MinAt, up.MaxAt];
        picks.Sort();
        for (int i = 0; i < picks.Length; i++)
        {
            long number = start + picks[i];
            if ((i == 0 || picks[i] != picks[i - 1]) && number >= samples.Oldest && number < samples.Total)
            {
                Add(plot.PixelOfX(samples.X[number]), samples.Y[number], plot);
            }
        }
    }

    private void Add(float x, double value, in Plot plot)
    {
        _values[_count] = value;
        _points[_count++] = new Vector2(x, plot.PixelOfY(value));
    }
}
