namespace Porch.Hosting;

/// <summary>The pin that switches the backlight.</summary>
/// <param name="Pin">The GPIO line.</param>
/// <param name="ActiveLow">Whether a low level lights it.</param>
internal sealed record BacklightDescription(int Pin, bool ActiveLow = false);
