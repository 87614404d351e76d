namespace Porch.Layout;

/// <summary>The side from which a screen is read.</summary>
public enum FlowDirection
{
    /// <summary>As in English.</summary>
    LeftToRight,

    /// <summary>As in Arabic and Hebrew: layout is mirrored, so that what would be on the left is on the right.</summary>
    RightToLeft,
}
