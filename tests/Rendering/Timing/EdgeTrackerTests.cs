namespace Porch.Rendering.Tests;

public class EdgeTrackerTests
{
    private const long Nominal = 16_856_000;
    private const long Latency = Nanos.Millisecond;

    /// <summary>What the scheduler keeps clear on each side of the scan.</summary>
    private const long Guard = 100 * Nanos.Microsecond;

    private readonly SetClock _clock = new();

    [Theory]
    [InlineData(0, 0, 0, 0)]
    [InlineData(0.03, 1, 0, 0)]
    [InlineData(-0.03, 0, 1, 0)]
    [InlineData(0.02, 0.3, 0.7, 0.15)]
    [InlineData(-0.03, 0, 1, 0.15)]
    public void The_true_edge_lies_within_every_prediction(
        double rateError, double fixedLateMs, double jitterMs, double lostShare)
    {
        for (int seed = 0; seed < 20; seed++)
        {
            var (random, tracker) = (new Random(seed), new EdgeTracker(_clock, Nominal, Latency));
            double period = Nominal * (1 + rateError), phase = Nanos.Second + random.Next((int)Nominal);
            int predictions = 0;
            for (int n = 0; n < 300; n++)
            {
                // Now and then the reader stalls, and the queued edges then arrive together.
                double late = (fixedLateMs + (jitterMs * random.NextDouble())) * Nanos.Millisecond
                    + (n % 50 == 49 ? 3 * period * random.NextDouble() : 0);
                _clock.Now = Math.Max(n == 0 ? 0 : _clock.Now, (long)(phase + (n * period) + late));
                if (random.NextDouble() >= lostShare)
                {
                    tracker.NoteEdge();
                }

                if (tracker.Predict() is { } scan)
                {
                    predictions++;
                    long claimed = scan.Edge + (3 * scan.Period);
                    double truth = phase + (Math.Round((claimed - phase) / period) * period);
                    Assert.InRange(truth, claimed - scan.Uncertainty - Guard, claimed + Guard);
                    Assert.InRange(scan.Uncertainty, 0, 3 * Latency);
                }
            }

            Assert.InRange(predictions, 240, 300);
        }
    }

    [Fact]
    public void It_lets_go_when_the_signal_stops_and_locks_on_to_a_new_phase_and_rate()
    {
        var tracker = new EdgeTracker(_clock, Nominal, Latency);
        Feed(tracker, Nominal);
        _clock.Now += 2 * Nanos.Second;
        Assert.Null(tracker.Predict());

        Feed(tracker, 25_000_000);

        Assert.Equal(25_000_000, tracker.Predict().Value.Period, tolerance: 100.0);
        Assert.Equal(_clock.Now, tracker.Predict().Value.Edge, tolerance: (double)Guard);
    }

    private void Feed(EdgeTracker tracker, long period)
    {
        for (int n = 0; n < 40; n++)
        {
            _clock.Now += period;
            tracker.NoteEdge();
        }
    }

    private sealed class SetClock : IClock
    {
        public long Now { get; set; }

        public void SleepUntil(long time) => Now = Math.Max(Now, time);
    }
}
