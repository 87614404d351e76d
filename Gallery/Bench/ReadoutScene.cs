namespace Porch.Gallery;

/// <summary>One large number that counts up.</summary>
internal sealed class ReadoutScene : BenchScene
{
    private static readonly ThemeFont Large = ThemeFont.Body with { Size = 48 };

    private readonly Readout _volts = new() { Unit = "V", Decimals = 3, Font = Large, UnitFont = Large };

    public ReadoutScene() => Add(_volts, 12, 130);

    public override void Step(int n) => _volts.Value = 12 + (n / 1000.0);
}
