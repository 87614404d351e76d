namespace Porch.Rendering;

/// <summary>Works out which setting would have kept an oversized update clean.</summary>
internal static class OversizeCure
{
    private const int FastestMegahertz = 125;

    public static string Describe(UpdatePlan oversized, BusCost cost, ScanTiming timing)
    {
        var trial = new UpdatePlan { OldMap = oversized.OldMap, Map = oversized.Map };
        trial.Windows.AddRange(oversized.Windows);

        double perByteAtOneMegahertz = cost.ClocksPerByte * Nanos.Microsecond;
        int megahertz = cost.ClocksPerByte == 0 ? int.MaxValue : (int)(perByteAtOneMegahertz / cost.PerByte) + 1;
        while (megahertz <= FastestMegahertz
            && !IsClean(trial, cost with { PerByte = perByteAtOneMegahertz / megahertz }, timing))
        {
            megahertz++;
        }

        int lowestHertz = (int)Math.Round((double)Nanos.Second / timing.Geometry.LongestPeriod);
        int hertz = (int)(Nanos.Second / timing.Period) - 1;
        while (hertz >= lowestHertz && !IsClean(trial, cost, timing with { Period = Nanos.Second / hertz }))
        {
            hertz--;
        }

        return (megahertz <= FastestMegahertz, hertz >= lowestHertz) switch
        {
            (true, true) => $"A bus clock (\"hz\") of {megahertz} MHz, or \"refreshHz\": {hertz}, would keep it clean.",
            (true, false) => $"A bus clock (\"hz\") of {megahertz} MHz would keep it clean; no refresh rate is low enough.",
            (false, true) => $"\"refreshHz\": {hertz} would keep it clean.",
            _ => "No clock or refresh rate alone would keep it clean; change less of the screen at once.",
        };
    }

    private static bool IsClean(UpdatePlan plan, BusCost cost, ScanTiming timing)
    {
        ScanScheduler.Schedule(plan, cost, timing);
        return plan.IsClean;
    }
}
