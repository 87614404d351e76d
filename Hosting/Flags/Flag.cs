namespace Porch.Hosting;

/// <summary>One flag of the command line.</summary>
/// <param name="Name">With its two dashes.</param>
/// <param name="Argument">What follows it in the usage text, or null for a switch.</param>
/// <param name="Meaning">Its line of the usage text.</param>
/// <param name="Apply">Puts its value into the options.</param>
internal sealed record Flag(string Name, string? Argument, string Meaning, Func<RunOptions, TypedValue, RunOptions> Apply);
