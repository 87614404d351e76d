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
        long shortest = long.MaxValue;
        for (int trial = 0; trial < Trials; trial++)
        {
            long start = clock.Now;
            for (int i = 0; i < StepsPerTrial; i++)
            {
                port.Set(writePin, isHigh: true);
            }

            shortest = Math.Min(shortest, clock.Now - start);
        }

        // In every module's sheet, no pulse, set-up or hold time is longer than a quarter of the cycle.
        double step = Math.Max(1, (double)shortest / StepsPerTrial);
        int high = StepsFor(writeCycle / 2);
        int low = Math.Max(StepsFor(writeCycle / 4), StepsFor(writeCycle) - high - (port.StepsPerPut - 1));
        return new StrobePace(step, low, high);

        int StepsFor(double time) => (int)Math.Ceiling(time * Margin / step);
    }
}
