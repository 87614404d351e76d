namespace Porch.Input;

/// <summary>Whether a widget gets the keys, and how it should show that.</summary>
public enum FocusState
{
    /// <summary>The widget is not focused.</summary>
    None,

    /// <summary>It is focused, but shows no ring: no key or encoder has been used since the last touch.</summary>
    Hidden,

    /// <summary>It is focused and shows a ring.</summary>
    Visible,

    /// <summary>It shows a ring and is in edit mode: turns and arrows change its value instead of moving the focus.</summary>
    Editing,
}
