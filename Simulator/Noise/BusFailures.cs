namespace Porch.Simulator;

/// <summary>How many of the coming transfers to one chip fail. Use it under the <see cref="Timeline"/>'s lock.</summary>
internal sealed class BusFailures
{
    public int Left { get; set; }

    public static IOException Error() => new("Error 5 (input/output error) during a transfer.");

    /// <summary>Whether the transfer that now begins fails.</summary>
    public bool Take()
    {
        var fails = Left > 0;
        Left -= fails ? 1 : 0;
        return fails;
    }

    public void ThrowIfDue()
    {
        if (Take())
        {
            throw Error();
        }
    }
}
