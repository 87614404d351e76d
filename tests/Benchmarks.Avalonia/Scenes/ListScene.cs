using Avalonia;
using Avalonia.Controls;
using Avalonia.Controls.Primitives;

namespace Porch.Benchmarks.Avalonia;

internal sealed class ListScene : Scene
{
    private readonly ScrollViewer _scroller;

    public ListScene()
    {
        var rows = new StackPanel();
        for (var i = 0; i < 100; i++)
        {
            rows.Children.Add(new TextBlock
            {
                Text = $"Sensor channel {i + 1}",
                FontSize = 16,
                Height = 40,
                Padding = new Thickness(12, 10),
                Background = i % 2 == 0 ? Palette.Surface : Palette.Track,
            });
        }

        Place(new TextBlock { Text = "Sensors", FontSize = 16 }, 12, 10);
        _scroller = Place(new ScrollViewer { Width = 240, Height = 280, Content = rows }, 0, 40);
        _scroller.VerticalScrollBarVisibility = ScrollBarVisibility.Hidden;
    }

    public override void Step(int n) => _scroller.Offset = new Vector(0, 4 * n);
}
