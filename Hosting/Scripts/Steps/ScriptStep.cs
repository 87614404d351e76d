namespace Porch.Hosting;

/// <summary>One line of a script. Points are in upright screen pixels.</summary>
internal abstract record ScriptStep
{
    /// <summary>Where the step stands. <see cref="FileLine.Error"/> blames it for what only the running app can check.</summary>
    public FileLine At { get; init; }
}
