namespace Porch.Hosting;

/// <summary>How far a screen that nobody uses has gone toward sleep.</summary>
public enum ScreenState
{
    /// <summary>In use.</summary>
    Awake,

    /// <summary>The backlight is turned down.</summary>
    Dimmed,

    /// <summary>The screensaver covers the app. The backlight may be turned down too.</summary>
    Screensaver,

    /// <summary>The backlight and the panel are off.</summary>
    Asleep,
}
