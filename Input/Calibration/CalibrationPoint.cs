using Porch.Layout;

namespace Porch.Input;

/// <summary>One touch of a calibration target.</summary>
/// <param name="Raw">What the touch chip read.</param>
/// <param name="Glass">Where the target was, in pixels of the glass's native portrait.</param>
internal readonly record struct CalibrationPoint(Point Raw, Point Glass);
