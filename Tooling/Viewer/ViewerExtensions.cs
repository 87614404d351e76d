using Porch.Hosting;

namespace Porch.Viewer;

/// <summary>Adds the browser viewer to an app.</summary>
public static class ViewerExtensions
{
    /// <summary>Lets the app show its virtual board in the browser, or with <c>--mirror</c> its real screen.</summary>
    /// <returns>The same app.</returns>
    public static PorchApp UseViewer(this PorchApp app)
    {
        ArgumentNullException.ThrowIfNull(app);
        app.Viewer = new BrowserViewer(TimeProvider.System);
        return app;
    }
}
