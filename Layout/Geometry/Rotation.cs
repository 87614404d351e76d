namespace Porch.Layout;

/// <summary>How far the picture is turned clockwise from the glass's native portrait. Each value is its degrees.</summary>
public enum Rotation
{
    /// <summary>Native portrait.</summary>
    None = 0,

    /// <summary>Landscape; the picture's top is the glass's right edge.</summary>
    Clockwise90 = 90,

    /// <summary>Portrait, upside down.</summary>
    Clockwise180 = 180,

    /// <summary>Landscape; the picture's top is the glass's left edge.</summary>
    Clockwise270 = 270,
}
