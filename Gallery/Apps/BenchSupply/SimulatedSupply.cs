namespace Porch.Gallery;

/// <summary>A power supply driving a resistor, standing in for the instrument behind the screen.</summary>
internal sealed class SimulatedSupply
{
    public const double MaxVolts = 30;
    public const double LimitAmps = 2;

    private const double LoadOhms = 10;
    private const double SettlingPerReading = 0.45;
    private const double RippleVolts = 0.004;

    private int _readings;
    private double _settled;

    public double SetVolts { get; set; } = 12;

    public bool IsOn { get; set; } = true;

    public double Volts { get; private set; }

    public double Amps => Volts / LoadOhms;

    public bool IsLimiting => IsOn && SetVolts > LimitAmps * LoadOhms;

    public void Read()
    {
        double target = IsOn ? Math.Min(SetVolts, LimitAmps * LoadOhms) : 0;
        _settled = _readings++ == 0 || Math.Abs(target - _settled) < RippleVolts
            ? target
            : double.Lerp(_settled, target, SettlingPerReading);
        Volts = _settled == 0 ? 0 : _settled + (RippleVolts * Math.Sin(_readings * 0.4) * Math.Sin(_readings * 0.13));
    }
}
