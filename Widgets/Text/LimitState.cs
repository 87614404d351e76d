namespace Porch.Widgets;

/// <summary>Where a readout's value stands against its limits.</summary>
public enum LimitState
{
    /// <summary>Below the danger limit.</summary>
    DangerLow = -2,

    /// <summary>Below the warning limit.</summary>
    WarningLow = -1,

    /// <summary>Within the limits, or not a number.</summary>
    Normal = 0,

    /// <summary>Above the warning limit.</summary>
    WarningHigh = 1,

    /// <summary>Above the danger limit.</summary>
    DangerHigh = 2,
}
