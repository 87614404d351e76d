namespace Porch.Input;

/// <summary>Makes one value of several conversions of the same channel.</summary>
internal static class OutlierFilter
{
    // Six times the noise of a poor film, and about 2% of the 12-bit range.
    private const int Agreement = 80;

    /// <summary>
    /// Averages the conversions that lie close to their median, which is quieter than the median itself.
    /// False unless they are a majority. Sorts <paramref name="counts"/>.
    /// </summary>
    public static bool TryAverage(Span<int> counts, out float average)
    {
        counts.Sort();
        int median = counts[counts.Length / 2];
        int sum = 0, agreeing = 0;
        foreach (int count in counts)
        {
            if (Math.Abs(count - median) <= Agreement)
            {
                sum += count;
                agreeing++;
            }
        }

        average = (float)sum / agreeing;
        return agreeing > counts.Length / 2;
    }
}
