using static Porch.Layout.SpaceSharing;

namespace Porch.Layout.Tests;

public class SpaceSharingTests
{
    [Fact]
    public void Odd_pixels_are_not_lost() => Assert.Equal([33, 34, 33], Shared(100, new(0, 1), new(0, 1), new(0, 1)));

    [Fact]
    public void What_a_limit_refuses_goes_to_the_others() =>
        Assert.Equal([10, 30, 60], Shared(100, new(0, 1, Max: 10), new(0, 1), new(0, 2)));

    [Fact]
    public void Minimums_hold_when_there_is_too_little() => Assert.Equal([30, 0], Shared(10, new(0, 1, Min: 30), new(0, 1)));

    [Fact]
    public void Without_weights_nothing_changes() => Assert.Equal([5, 7], Shared(100, new(5), new(7)));

    [Fact]
    public void The_parts_add_up_and_are_within_a_pixel_of_the_exact_shares() => Seeded.ForAll(cases: 3000, property: random =>
    {
        Claim[] claims = [.. Enumerable.Range(0, random.Next(1, 8)).Select(_ => new Claim(
            random.OneOf(0, random.Next(60)),
            random.OneOf(1, 1, 2, 0.1, 1e-6, 1e6, 0.01 + random.NextDouble()),
            random.OneOf(0, random.Next(50)),
            random.OneOf(int.MaxValue, random.Next(50, 100))))];
        int amount = random.Next(-200, 400);
        long total =
            Math.Clamp(Total(claims) + amount, claims.Sum(claim => (long)claim.Min), claims.Sum(claim => (long)claim.Max));

        int[] sizes = Shared(amount, [.. claims]);

        Assert.Equal(total, sizes.Sum());
        Assert.All(sizes.Zip(ExactShares(claims, total)), pair => Assert.InRange(pair.First - pair.Second, -1.001, 1.001));
    });

    /// <summary>Finds by bisection the amount per weight at which the clamped sizes add up.</summary>
    private static double[] ExactShares(Claim[] claims, long total)
    {
        double[] At(double rate) =>
            [.. claims.Select(claim => Math.Clamp(claim.Size + (rate * claim.Weight), claim.Min, claim.Max))];
        double low = -1e10, high = 1e10;
        for (int i = 0; i < 80; i++)
        {
            double middle = (low + high) / 2;
            (low, high) = At(middle).Sum() < total ? (middle, high) : (low, middle);
        }

        return At(high);
    }

    private static int[] Shared(int amount, params Claim[] claims)
    {
        Share(claims, amount);
        return [.. claims.Select(claim => claim.Size)];
    }
}
