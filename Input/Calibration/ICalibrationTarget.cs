using Porch.Layout;

namespace Porch.Input;

/// <summary>An app's touch screen, as a calibration screen needs it.</summary>
internal interface ICalibrationTarget
{
    Orientation Orientation { get; }

    /// <summary>Puts a calibration in force from the next press. Returns whether it was also stored for later runs.</summary>
    bool Adopt(TouchCalibration calibration);
}
