namespace Porch.Hosting;

/// <summary><c>key NAME</c>: a key press. The name is in lower case and not yet checked.</summary>
internal sealed record KeyStep(string Name) : ScriptStep;
