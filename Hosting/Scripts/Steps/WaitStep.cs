namespace Porch.Hosting;

/// <summary><c>wait MS</c>: time passes.</summary>
internal sealed record WaitStep(TimeSpan Duration) : ScriptStep;
