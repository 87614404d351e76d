namespace Porch.Layout.Tests;

internal static class Seeded
{
    /// <summary>Checks a property for many seeds, and names the first that breaks it.</summary>
    public static void ForAll(Action<Random> property, int cases = 2000)
    {
        for (int seed = 0; seed < cases; seed++)
        {
            if (Record.Exception(() => property(new Random(seed))) is { } failure)
            {
                Assert.Fail($"Seed {seed}: {failure}");
            }
        }
    }

    public static T OneOf<T>(this Random random, params T[] choices) => choices[random.Next(choices.Length)];

    public static Rect NextRect(this Random random) =>
        new(random.Next(-6, 6), random.Next(-6, 6), random.Next(-1, 9), random.Next(-1, 9));

    public static Box[] NextBoxes(this Random random) => [.. Enumerable.Range(0, random.Next(9)).Select(_ => NextBox(random))];

    private static Box NextBox(Random random) => new(random.Next(80), random.Next(40))
    {
        IsVisible = random.Next(6) > 0,
        Grow = random.OneOf(0, 0, 0.3, 1, 2),
        Shrink = random.OneOf(0, 1, 2.5),
        MinWidth = random.OneOf(0, 0, random.Next(40)),
        MaxWidth = random.OneOf(Constraints.Unbounded, Constraints.Unbounded, random.Next(40, 100)),
    };
}
