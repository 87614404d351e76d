namespace Porch.Rendering;

/// <summary>
/// Follows the scan with no TE wire, by asking the controller which line it is on: once before each update for the
/// phase, and against an earlier answer for the period.
/// </summary>
/// <param name="clock">The app's clock.</param>
/// <param name="geometry">The scan.</param>
/// <param name="readLine">Reads the line number, counted from the vertical sync.</param>
/// <param name="tolerance">The doubt to allow about where line 0 lies.</param>
internal sealed class ScanLineTracker(IClock clock, ScanGeometry geometry, Func<int> readLine, long tolerance) : IScanTracker
{
    private const int ShortestBaseline = 4;
    private const int LongestFirstBaseline = 8;
    private const int LongestBaseline = 120;
    private const double RateTolerance = 0.06;
    private const long SlowestRead = 500 * Nanos.Microsecond;
    private const int ReadAttempts = 3;

    private Reading? _anchor;
    private double? _period;

    public ScanPrediction? Predict()
    {
        if (Read() is not { } reading)
        {
            return null;
        }

        RefinePeriod(reading);
        if (_period is not { } period)
        {
            return null;
        }

        double line = period / geometry.TotalLines;
        long edge = reading.End - (long)((reading.Line + geometry.FrontPorch) * line) + (tolerance / 2);
        return new ScanPrediction(edge, reading.End - reading.Start + (long)line + tolerance, (long)Math.Round(period));
    }

    private Reading? Read()
    {
        for (int attempt = 0; attempt < ReadAttempts; attempt++)
        {
            long start = clock.Now;
            var reading = new Reading(start, readLine(), clock.Now);
            if (reading.Line < geometry.TotalLines && reading.End - start <= SlowestRead)
            {
                return reading;
            }
        }

        return null;
    }

    private void RefinePeriod(Reading reading)
    {
        var anchor = _anchor ??= reading;
        double elapsed = reading.End - anchor.End, roughly = elapsed / (_period ?? geometry.NominalPeriod);
        if (roughly > (_period is null ? LongestFirstBaseline : LongestBaseline))
        {
            // Too long ago to count the refreshes in between.
            _anchor = reading;
        }
        else if (roughly >= ShortestBaseline && (_period is not null || reading.Line != anchor.Line))
        {
            // A line that never moves is a data pin that is not connected.
            double part = (double)(reading.Line - anchor.Line) / geometry.TotalLines;
            double period = elapsed / (Math.Round(roughly - part) + part);
            _period = Math.Abs((period / geometry.NominalPeriod) - 1) <= RateTolerance ? period : _period;
        }
    }

    private readonly record struct Reading(long Start, int Line, long End);
}
