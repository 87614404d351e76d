using Porch.Layout;

namespace Porch.Input;

/// <summary>One stage of a press, on its way from the touch pipeline to the router.</summary>
/// <param name="Kind">The stage.</param>
/// <param name="Position">Upright screen pixels.</param>
/// <param name="Time">When the finger was there.</param>
/// <param name="Raw">The position in the source's own units, before calibration.</param>
internal readonly record struct PointerSample(PointerKind Kind, Point Position, TimeSpan Time, Point Raw = default);
