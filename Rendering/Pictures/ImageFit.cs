namespace Porch.Rendering;

/// <summary>How a picture takes an area of another size. It is always centred.</summary>
public enum ImageFit
{
    /// <summary>All of it shows, as large as it can, in proportion.</summary>
    Contain,

    /// <summary>It fills the area, in proportion, and what sticks out is cut off.</summary>
    Cover,

    /// <summary>It fills the area, out of proportion if need be.</summary>
    Stretch,

    /// <summary>As <see cref="Contain"/>, but never enlarged.</summary>
    ScaleDown,

    /// <summary>Pixel for pixel, and what sticks out is cut off.</summary>
    None,
}
