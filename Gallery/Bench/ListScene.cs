namespace Porch.Gallery;

/// <summary>A hundred rows scroll under a fixed title, and back again when they end.</summary>
internal sealed class ListScene : BenchScene
{
    private const int Rows = 100;
    private const int RowHeight = 40;
    private const int Travel = (Rows * RowHeight) - 280;

    private readonly ScrollView _view = new() { Width = 240, Height = 280, ShowsScrollBar = false };

    public ListScene()
    {
        var rows = new Column();
        for (int i = 0; i < Rows; i++)
        {
            rows.Add(new Label($"Sensor channel {i + 1}")
            {
                Height = RowHeight,
                Padding = new Insets(12, 0),
                Font = Text16,
                Background = i % 2 == 0 ? ThemeColor.Surface : ThemeColor.Control,
            });
        }

        _view.Content = rows;
        Add(new Label("Sensors") { Width = 240, Height = 40, Padding = new Insets(12, 0), Font = ThemeFont.Title }, 0, 0);
        Add(_view, 0, 40);
    }

    public override void Step(int n) => _view.Offset = Travel - Math.Abs(Travel - (int)(4L * n % (2 * Travel)));
}
