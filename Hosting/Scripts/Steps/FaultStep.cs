namespace Porch.Hosting;

/// <summary><c>fault NAME</c>: the virtual board fails. The name is in lower case and not yet checked.</summary>
internal sealed record FaultStep(string Name) : ScriptStep;
