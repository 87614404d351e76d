namespace Porch.Hosting;

/// <summary>Where the app's picture goes.</summary>
internal enum RunMode
{
    /// <summary>A virtual board on the real clock, shown in the browser.</summary>
    Browser,

    /// <summary>The real board that the device file describes.</summary>
    Hardware,

    /// <summary>A virtual board on the virtual clock.</summary>
    Headless,
}
