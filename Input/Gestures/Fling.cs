namespace Porch.Input;

/// <summary>
/// The glide after a drag, along one axis. Speed decays exponentially, and the glide depends on time alone,
/// so it is the same at any frame rate.
/// </summary>
public readonly record struct Fling
{
    private const double DecaySeconds = 0.325;

    // Below the first speed a release is a placement. Below the second, whole pixels would be seen ticking by.
    private const double MinStartSpeed = 50;
    private const double StopSpeed = 20;

    private readonly double _velocity;

    /// <summary>A glide that starts at <paramref name="velocity"/> pixels a second. Below 50 there is none.</summary>
    public Fling(double velocity)
    {
        if (!double.IsFinite(velocity))
        {
            throw new ArgumentOutOfRangeException(nameof(velocity), velocity, "A fling's velocity must be finite.");
        }

        if (Math.Abs(velocity) >= MinStartSpeed)
        {
            _velocity = velocity;
            Duration = TimeSpan.FromSeconds(DecaySeconds * Math.Log(Math.Abs(velocity) / StopSpeed));
        }
    }

    /// <summary>How long the glide lasts.</summary>
    public TimeSpan Duration { get; }

    /// <summary>How far it goes in all, in pixels, with the sign of the velocity.</summary>
    public double Distance => DistanceAt(Duration);

    /// <summary>How far it has gone after <paramref name="elapsed"/>.</summary>
    public double DistanceAt(TimeSpan elapsed) => _velocity * DecaySeconds * (1 - Remaining(elapsed));

    /// <summary>Its velocity after <paramref name="elapsed"/>; zero once it has stopped.</summary>
    public double VelocityAt(TimeSpan elapsed) => elapsed < Duration ? _velocity * Remaining(elapsed) : 0;

    private double Remaining(TimeSpan elapsed) =>
        Math.Exp(-Math.Clamp(elapsed.TotalSeconds, 0, Duration.TotalSeconds) / DecaySeconds);
}
