namespace Porch.Widgets;

/// <summary>How evenly spaced samples move through a <see cref="Chart"/>.</summary>
public enum ChartMode
{
    /// <summary>Samples enter at the right, and the whole trace slides left.</summary>
    Strip,

    /// <summary>
    /// The trace stands still, and new samples overwrite it from left to right. Little changes, so little is sent.
    /// </summary>
    Sweep,
}
