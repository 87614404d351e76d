namespace Porch.Simulator;

/// <summary>A backlight driver that counts pulses on its enable pin.</summary>
/// <param name="Steps">How many levels it has.</param>
/// <param name="CountsUp">It starts dimmest and each pulse brightens it, instead of the reverse.</param>
internal sealed record PulseDimming(int Steps = 32, bool CountsUp = false);
