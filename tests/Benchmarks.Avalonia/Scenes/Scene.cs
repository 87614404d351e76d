using Avalonia.Controls;

namespace Porch.Benchmarks.Avalonia;

/// <summary>One benchmark screen, with the geometry, text and steps of the gallery's page of the same name.</summary>
internal abstract class Scene
{
    public Canvas Root { get; } = new();

    /// <summary>Sets the properties that step <paramref name="n"/> changes. Step 0 is the first picture.</summary>
    public abstract void Step(int n);

    protected T Place<T>(T control, double x, double y)
        where T : Control
    {
        Canvas.SetLeft(control, x);
        Canvas.SetTop(control, y);
        Root.Children.Add(control);
        return control;
    }
}
