namespace Porch.Widgets;

/// <summary>How a calibration ended. Only the first two change the calibration.</summary>
public enum CalibrationResult
{
    /// <summary>The new calibration is in force, and stored for later runs.</summary>
    Saved,

    /// <summary>The new calibration is in force until the app stops: there is no file for it, or the log says why.</summary>
    NotSaved,

    /// <summary>Three attempts in a row were refused.</summary>
    Refused,

    /// <summary>Escape was pressed, or the widget that showed it was removed.</summary>
    Cancelled,

    /// <summary>No target was touched for 30 seconds.</summary>
    TimedOut,

    /// <summary>The device has no touch screen.</summary>
    NoTouchScreen,
}
