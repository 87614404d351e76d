using Microsoft.Extensions.Logging;
using Porch.Widgets;

namespace Porch.Hosting;

/// <summary>The function that makes an app's root, kept so that a preview can run it again.</summary>
internal sealed partial class RootBuilder(WidgetTree tree, Func<Widget> build, ILogger log)
{
    private Widget? _built;

    public void Build() => _built = tree.Screen.Content = build();

    /// <summary>Any thread may call it.</summary>
    public void RebuildSoon() => tree.Dispatcher.Post(_ => Rebuild(), null);

    /// <summary>A root that the app has set since is left alone, and a half-finished edit leaves the last good one.</summary>
    public void Rebuild()
    {
        try
        {
            if (tree.Screen.Content == _built)
            {
                Build();
            }
        }
        catch (Exception failure)
        {
            LogFailure(log, failure, failure.GetType().Name, failure.Message);
        }
    }

    [LoggerMessage(LogLevel.Error, "The root could not be built again, so the last one stays. {Kind}: {Cause}")]
    private static partial void LogFailure(ILogger log, Exception exception, string kind, string cause);
}
