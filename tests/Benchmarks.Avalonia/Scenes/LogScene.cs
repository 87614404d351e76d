using System.Globalization;
using Avalonia.Controls;

namespace Porch.Benchmarks.Avalonia;

internal sealed class LogScene : Scene
{
    private readonly TextBlock[] _lines = new TextBlock[16];

    public LogScene()
    {
        for (var i = 0; i < _lines.Length; i++)
        {
            _lines[i] = Place(new TextBlock { FontSize = 14 }, 8, 8 + 19 * i);
        }
    }

    public override void Step(int n)
    {
        for (var i = 0; i < _lines.Length; i++)
        {
            _lines[i].Text = string.Create(CultureInfo.InvariantCulture, $"{n + i:00000} pump {(n + i) % 7} flow is normal");
        }
    }
}
