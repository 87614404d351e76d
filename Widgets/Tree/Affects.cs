namespace Porch.Widgets;

/// <summary>What must be done again when a property of a widget changes.</summary>
public enum Affects
{
    /// <summary>Nothing that shows.</summary>
    Nothing,

    /// <summary>The widget is painted again.</summary>
    Paint,

    /// <summary>It is measured, arranged and painted again. Its parent is disturbed only if its size changes.</summary>
    Layout,

    /// <summary>As <see cref="Layout"/>, and its parent arranges its children again.</summary>
    ParentLayout,
}
