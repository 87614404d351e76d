using System.Globalization;
using Avalonia.Controls;

namespace Porch.Benchmarks.Avalonia;

internal sealed class ReadoutScene : Scene
{
    private readonly TextBlock _volts;

    public ReadoutScene() => _volts = Place(new TextBlock { FontSize = 48 }, 12, 130);

    public override void Step(int n) => _volts.Text = string.Create(CultureInfo.InvariantCulture, $"{12 + n / 1000.0:F3} V");
}
