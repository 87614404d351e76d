namespace Porch.Rendering;

/// <summary>One call to the panel, and the times between which it must start, on the scale of <see cref="ScanTiming"/>.</summary>
/// <param name="Kind">Which call.</param>
/// <param name="Duration">Its bus time.</param>
/// <param name="Window">The index of its window in the plan.</param>
/// <param name="FirstPixel">The first of the window's pixels that it sends.</param>
/// <param name="PixelCount">How many it sends.</param>
/// <param name="Earliest">Any sooner, and the old picture's refresh would see it.</param>
/// <param name="Latest">Any later, and the new picture's refresh would miss it or a step after it.</param>
internal record struct Step(
    StepKind Kind,
    long Duration,
    int Window = 0,
    int FirstPixel = 0,
    int PixelCount = 0,
    long Earliest = -Step.Unlimited,
    long Latest = Step.Unlimited)
{
    /// <summary>Far enough from the ends of the range to add a clock's time to.</summary>
    public const long Unlimited = long.MaxValue / 4;
}
