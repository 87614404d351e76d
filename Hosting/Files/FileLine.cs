namespace Porch.Hosting;

/// <summary>A place in a user's file. Lines count from 1.</summary>
internal readonly record struct FileLine(string File, int Line)
{
    public PorchConfigurationException Error(string cause) => new($"{this}: {cause}");

    /// <summary>The form that editors and terminals turn into a link.</summary>
    public override string ToString() => FormattableString.Invariant($"{File}:{Line}");
}
