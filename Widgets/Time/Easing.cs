namespace Porch.Widgets;

/// <summary>How an animation's progress follows time.</summary>
/// <param name="curve">Takes the share of the time that has passed, from 0 to 1, and gives the progress.</param>
public sealed class Easing(Func<double, double> curve)
{
    private readonly Func<double, double> _curve = curve ?? throw new ArgumentNullException(nameof(curve));

    /// <summary>At one speed throughout.</summary>
    public static Easing Linear { get; } = new(time => time);

    /// <summary>Starts slowly.</summary>
    public static Easing In { get; } = new(Cube);

    /// <summary>Ends slowly.</summary>
    public static Easing Out { get; } = new(time => 1 - Cube(1 - time));

    /// <summary>Starts and ends slowly.</summary>
    public static Easing InOut { get; } = new(time => time < 0.5 ? 4 * Cube(time) : 1 - (4 * Cube(1 - time)));

    /// <summary>The progress when <paramref name="time"/> (0 to 1) has passed. It is exactly 0 and 1 at the ends.</summary>
    public double At(double time) => time >= 1 ? 1 : time > 0 ? _curve(time) : 0;

    private static double Cube(double value) => value * value * value;
}
