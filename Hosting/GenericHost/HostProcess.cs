namespace Porch.Hosting;

/// <summary>What a hosted app uses of its process. It is a service so that several hosts can be tested in one process.</summary>
internal sealed record HostProcess(TextWriter Output, TextWriter Errors, Action<int> SetExitCode);
