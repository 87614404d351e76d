namespace Porch.Drivers;

/// <summary>How the controller lowers its own backlight output for dark pictures.</summary>
public enum AdaptiveBrightness
{
    /// <summary>It does not.</summary>
    Off,

    /// <summary>Tuned for text and controls.</summary>
    UserInterface,

    /// <summary>Tuned for photographs.</summary>
    StillPicture,

    /// <summary>Tuned for video.</summary>
    MovingPicture,
}
