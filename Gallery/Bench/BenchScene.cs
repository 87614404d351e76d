namespace Porch.Gallery;

/// <summary>A benchmark screen, built as any app would build it. It moves one step for each frame that the panel takes.</summary>
internal abstract class BenchScene : Absolute
{
    protected static readonly ThemeFont Text16 = ThemeFont.Body with { Size = 16 };

    /// <summary>Shows step <paramref name="n"/>, which follows step n - 1.</summary>
    public abstract void Step(int n);

    protected override void OnAttached()
    {
        int n = 0;
        Step(n);
        EveryFrame(() => Step(++n));
    }
}
