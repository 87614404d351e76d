namespace Porch.Drivers;

/// <summary>The GPIO lines of a serial bus that is worked by hand.</summary>
/// <param name="Clock">SCL.</param>
/// <param name="Data">SDA.</param>
/// <param name="Select">CS.</param>
internal sealed record SerialPinout(int Clock, int Data, int Select);
