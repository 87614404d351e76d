namespace Porch.Layout;

/// <summary>What a row or column does with space that no child takes.</summary>
public enum Justify
{
    /// <summary>The children stay together at the start.</summary>
    Start,

    /// <summary>The children stay together in the middle.</summary>
    Center,

    /// <summary>The children stay together at the end.</summary>
    End,

    /// <summary>The space goes between the children.</summary>
    SpaceBetween,

    /// <summary>The space goes between the children and at both ends, in equal parts.</summary>
    SpaceEvenly,
}
