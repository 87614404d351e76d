namespace Porch.Layout;

/// <summary>Where something sits, along one axis, in a space larger than it needs.</summary>
public enum Alignment
{
    /// <summary>It fills the space. If a size limit prevents that, it is centred.</summary>
    Stretch,

    /// <summary>At the top, or the side where reading starts.</summary>
    Start,

    /// <summary>In the middle.</summary>
    Center,

    /// <summary>At the bottom, or the side where reading ends.</summary>
    End,
}
