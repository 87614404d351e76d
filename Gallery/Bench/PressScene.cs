namespace Porch.Gallery;

/// <summary>One button among twelve goes down and up.</summary>
internal sealed class PressScene : BenchScene
{
    private readonly ButtonScreen _screen = new("Item", Emphasis.Neutral);

    public PressScene() => Add(_screen);

    public override void Step(int n) => _screen.Children[4].IsPressed = n % 2 == 1;
}
