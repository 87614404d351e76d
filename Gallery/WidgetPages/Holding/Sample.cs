namespace Porch.Gallery;

internal readonly record struct Sample(int Number, double Volts)
{
    public bool IsHigh => Volts > 12;

    public string State => IsHigh ? "high" : "normal";
}
