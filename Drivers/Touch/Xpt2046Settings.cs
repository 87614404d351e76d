namespace Porch.Drivers;

/// <summary>What the driver must know of the film. The defaults suit a 2.8 inch panel.</summary>
internal sealed record Xpt2046Settings
{
    /// <summary>The resistance across the X plate, in ohms. It only scales <see cref="ThresholdOhms"/>.</summary>
    public float PlateOhms { get; init; } = 400;

    /// <summary>
    /// The contact resistance above which there is no touch. A press begins at half of it; raise it for a lighter touch.
    /// </summary>
    public float ThresholdOhms { get; init; } = 3000;
}
