using Avalonia;
using Avalonia.Controls;
using Avalonia.Controls.Presenters;
using Avalonia.Layout;
using Avalonia.Media;
using Avalonia.Styling;

namespace Porch.Benchmarks.Avalonia;

/// <summary>Twelve numbered buttons in two columns.</summary>
internal sealed class ButtonGrid : Canvas
{
    public ButtonGrid(string word, IBrush fill)
    {
        Width = 240;
        Height = 320;
        Styles.Add(new Style(all => all.OfType<Button>().Class(":pressed").Template().OfType<ContentPresenter>())
        {
            Setters = { new Setter(ContentPresenter.BackgroundProperty, Palette.Pressed) },
        });
        for (var i = 0; i < 12; i++)
        {
            Children.Add(new Button
            {
                [LeftProperty] = 8.0 + 116 * (i % 2),
                [TopProperty] = 8.0 + 52 * (i / 2),
                Width = 108,
                Height = 44,
                CornerRadius = new CornerRadius(8),
                BorderThickness = default,
                Background = fill,
                Foreground = Palette.Text,
                FontSize = 16,
                HorizontalContentAlignment = HorizontalAlignment.Center,
                VerticalContentAlignment = VerticalAlignment.Center,
                // Nothing overflows, and a rounded clip is costly.
                ClipToBounds = false,
                Content = $"{word} {i + 1}",
            });
        }
    }
}
