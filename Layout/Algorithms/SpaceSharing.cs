namespace Porch.Layout;

/// <summary>Divides whole pixels by weight, within limits, so that the parts add up exactly.</summary>
internal static class SpaceSharing
{
    /// <summary>One taker of space. With a weight of 0 it keeps its <see cref="Size"/>.</summary>
    public record struct Claim(int Size, double Weight = 0, int Min = 0, int Max = int.MaxValue);

    /// <summary>Adds <paramref name="amount"/>, which may be negative, to the claims' sizes.</summary>
    public static void Share(Span<Claim> claims, long amount)
    {
        // A claim that meets a limit stops there and the rest share again, so each round settles at least one.
        while (SettleLimited(claims, ref amount))
        {
        }

        double total = TotalWeight(claims), weightSoFar = 0;
        long given = 0;
        foreach (ref var claim in claims)
        {
            if (claim.Weight > 0)
            {
                weightSoFar += claim.Weight;
                long due = (long)Math.Round(amount * (weightSoFar / total));
                claim.Size = (int)Math.Clamp(claim.Size + due - given, claim.Min, claim.Max);
                given = due;
            }
        }
    }

    public static long Total(ReadOnlySpan<Claim> claims)
    {
        long total = 0;
        foreach (var claim in claims)
        {
            total += claim.Size;
        }

        return total;
    }

    private static bool SettleLimited(Span<Claim> claims, ref long amount)
    {
        double shared = amount, total = TotalWeight(claims), netCorrection = 0;
        foreach (var claim in claims)
        {
            netCorrection += Correction(claim, shared, total);
        }

        bool settledAny = false;
        foreach (ref var claim in claims)
        {
            // Settling the side that outweighs the other can only push its members further past their limits.
            double correction = Correction(claim, shared, total);
            if (correction != 0 && correction * netCorrection >= 0)
            {
                int size = correction > 0 ? claim.Min : claim.Max;
                amount -= size - claim.Size;
                claim = new Claim(size);
                settledAny = true;
            }
        }

        return settledAny;
    }

    private static double Correction(Claim claim, double amount, double totalWeight)
    {
        // The weights are divided first: the amount over a tiny weight would be infinite.
        double wanted = claim.Size + (amount * (claim.Weight / totalWeight));
        return claim.Weight > 0 ? Math.Clamp(wanted, claim.Min, claim.Max) - wanted : 0;
    }

    private static double TotalWeight(ReadOnlySpan<Claim> claims)
    {
        double total = 0;
        foreach (var claim in claims)
        {
            total += claim.Weight;
        }

        return total;
    }
}
