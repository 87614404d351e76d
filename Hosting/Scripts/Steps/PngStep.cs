namespace Porch.Hosting;

/// <summary><c>png FILE</c>: saves what the glass shows.</summary>
internal sealed record PngStep(string Path) : ScriptStep;
