namespace Porch.Drivers;

/// <summary>What the display controller says of itself.</summary>
public sealed record PanelStatus
{
    /// <summary>Whether it is out of sleep.</summary>
    public bool IsAwake { get; init; }

    /// <summary>Whether the glass's supply voltages are being made.</summary>
    public bool IsBoosterOn { get; init; }

    /// <summary>Whether it shows its memory.</summary>
    public bool IsDisplayOn { get; init; }

    /// <summary>Whether it shows only eight colours.</summary>
    public bool IsIdle { get; init; }

    /// <summary>Whether it shows only a band of the glass.</summary>
    public bool IsPartial { get; init; }

    /// <summary>Whether it inverts colours, as IPS glass needs.</summary>
    public bool IsInverted { get; init; }

    /// <summary>Whether it pulses its TE pin.</summary>
    public bool IsTearingSignalOn { get; init; }

    /// <summary>The pixel format that it expects: 12, 16 or 18, or 0 for none of them.</summary>
    public int BitsPerPixel { get; init; }

    /// <summary>The gamma curve in use.</summary>
    public GammaCurve GammaCurve { get; init; }

    /// <summary>The adaptive brightness mode in use.</summary>
    public AdaptiveBrightness AdaptiveBrightness { get; init; }
}
