using Porch.Rendering;

namespace Porch.Drivers;

/// <summary>
/// How many of a port's steps to spend in each part of a write cycle. No clock can time 20 ns, so the bus repeats a write
/// that changes nothing: the processor cannot outrun those, however fast it is.
/// </summary>
/// <param name="Step">The shortest time that one step was seen to take, in nanoseconds.</param>
/// <param name="Low">Steps from the data being ready to WR rising.</param>
/// <param name="High">Steps from WR rising to the next change.</param>
internal readonly record struct StrobePace(double Step, int Low, int High)
{
    private const int Trials = 12;
    private const int StepsPerTrial = 512;

    /// <summary>Allows for steps that run faster later than they did when they were timed.</summary>
    private const double Margin = 1.25;

    /// <summary>Times the port by writing WR's idle level, and fits its steps to <paramref name="writeCycle"/>.</summary>
    public static StrobePace Measure(IParallelPort port, int writePin, double writeCycle, IClock clock)
    {
        // Taking off the time for no steps leaves out the calls and the reading of the clock.
        double step = Math.Max(1, (double)(QuickestTime(StepsPerTrial) - QuickestTime(0)) / StepsPerTrial);

        // In every module's sheet, no pulse, set-up or hold time is longer than a quarter of the cycle.
        int high = StepsFor(writeCycle / 2);
        int low = Math.Max(StepsFor(writeCycle / 4), StepsFor(writeCycle) - high - (port.StepsPerPut - 1));
        return new StrobePace(step, low, high);

        int StepsFor(double time) => (int)Math.Ceiling(time * Margin / step);

        long QuickestTime(int steps)
        {
            long quickest = long.MaxValue;
            for (int trial = 0; trial < Trials; trial++)
            {
                long start = clock.Now;
                port.Set(writePin, isHigh: true, steps);
                quickest = Math.Min(quickest, clock.Now - start);
            }

            return quickest;
        }
    }
}
