namespace Starter_App;

/// <summary>Stands in for your hardware.</summary>
public sealed class SimulatedHeater
{
    public const double Coldest = 20;
    public const double Hottest = 80;

    private double _temperature = Coldest;

    public bool IsOn { get; set; }

    public double Target { get; set => field = Math.Clamp(value, Coldest, Hottest); } = 55;

    /// <summary>The temperature in °C, which moves a little with each reading.</summary>
    public double Read() => _temperature += Math.Clamp((IsOn ? Target : Coldest) - _temperature, -0.2, 0.5);
}
