using Avalonia.Controls;

namespace Porch.Benchmarks.Avalonia;

internal sealed class PressScene : Scene
{
    private readonly IPseudoClasses _fifthButtonStates;

    public PressScene() => _fifthButtonStates = Place(new ButtonGrid("Item", Palette.Blue), 0, 0).Children[4].Classes;

    // The state is set directly, so that hit testing and event routing are not counted.
    public override void Step(int n) => _fifthButtonStates.Set(":pressed", n % 2 == 1);
}
