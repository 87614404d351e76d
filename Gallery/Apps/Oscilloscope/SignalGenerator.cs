namespace Porch.Gallery;

/// <summary>A slow waveform, and the same after an RC filter, standing in for two probes.</summary>
internal sealed class SignalGenerator
{
    private const double Hertz = 1.3;
    private const double PeakVolts = 1.6;
    private const double FilterSeconds = 0.09;

    private double _cycles;
    private double _filtered;

    public enum Waveform
    {
        Sine,
        Square,
        Ramp,
    }

    public Waveform Shape { get; set; } = Waveform.Square;

    public (double Input, double Output) Advance(double seconds)
    {
        _cycles = (_cycles + (Hertz * seconds)) % 1;
        double input = PeakVolts * Shape switch
        {
            Waveform.Sine => double.SinPi(2 * _cycles),
            Waveform.Square => _cycles < 0.5 ? 1 : -1,
            _ => (2 * _cycles) - 1,
        };
        _filtered += (input - _filtered) * seconds / (FilterSeconds + seconds);
        return (input, _filtered);
    }
}
