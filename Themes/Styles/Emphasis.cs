namespace Porch.Themes;

/// <summary>How much a control stands out.</summary>
public enum Emphasis
{
    /// <summary>Most controls.</summary>
    Neutral,

    /// <summary>The main action, and whatever is switched on or chosen.</summary>
    Primary,

    /// <summary>An action that destroys or stops something.</summary>
    Danger,

    /// <summary>No body until it is pressed.</summary>
    Quiet,
}
