namespace Porch.Widgets;

/// <summary>How much of a QR code may be unreadable. More takes a larger code, so smaller modules.</summary>
public enum QrCorrection
{
    /// <summary>About 7%.</summary>
    Low,

    /// <summary>About 15%.</summary>
    Medium,

    /// <summary>About 25%.</summary>
    Quartile,

    /// <summary>About 30%.</summary>
    High,
}
