namespace Porch.Benchmarks.Avalonia;

internal sealed class PageScene : Scene
{
    private readonly ButtonGrid _items;
    private readonly ButtonGrid _modes;

    public PageScene()
    {
        _items = Place(new ButtonGrid("Item", Palette.Blue), 0, 0);
        _modes = Place(new ButtonGrid("Mode", Palette.Orange) { Background = Palette.Light }, 0, 0);
    }

    public override void Step(int n)
    {
        _items.IsVisible = n % 2 == 0;
        _modes.IsVisible = n % 2 == 1;
    }
}
