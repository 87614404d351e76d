namespace Porch.Widgets;

/// <summary>
/// Calibrates the touch screen with five targets and a check. It works however wrong the present calibration is, and
/// keeps that one until the check has passed.
/// </summary>
public static class CalibrationScreen
{
    /// <summary>Covers the whole screen until the calibration is done, or is left by Escape or by waiting.</summary>
    /// <remarks>Await it in a handler, a timer or <c>OnAttached</c>, so that what follows runs on the UI thread.</remarks>
    /// <param name="owner">A widget on the screen. The calibration takes its theme, and ends if it is removed.</param>
    /// <returns>How it ended, once it has closed.</returns>
    public static Task<CalibrationResult> ShowAsync(Widget owner)
    {
        ArgumentNullException.ThrowIfNull(owner);
        return CalibrationOverlay.ShowAsync(owner);
    }
}
