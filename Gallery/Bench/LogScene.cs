namespace Porch.Gallery;

/// <summary>Sixteen lines of text, all of which change.</summary>
internal sealed class LogScene : BenchScene
{
    private readonly Label[] _lines = new Label[16];

    public LogScene()
    {
        for (int i = 0; i < _lines.Length; i++)
        {
            Add(_lines[i] = new Label { Width = 224, Font = ThemeFont.Body with { Size = 14 } }, 8, 8 + (19 * i));
        }
    }

    public override void Step(int n)
    {
        for (int i = 0; i < _lines.Length; i++)
        {
            _lines[i].Text = $"{n + i:00000} pump {(n + i) % 7} flow is normal";
        }
    }
}
