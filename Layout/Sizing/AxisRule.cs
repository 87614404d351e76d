namespace Porch.Layout;

/// <summary>What a box asks for along one axis. The parent's maximum wins over the box's own minimum.</summary>
internal readonly record struct AxisRule(int Min, int Max, Alignment Alignment)
{
    /// <summary>The range left for the box when its parent allows <paramref name="min"/> to <paramref name="max"/>.</summary>
    public (int Min, int Max) Narrow(int min, int max)
    {
        max = Math.Min(max, Max);
        return (Math.Min(max, Alignment == Alignment.Stretch ? Math.Max(min, Min) : Min), max);
    }
}
