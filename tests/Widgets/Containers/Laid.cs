using Microsoft.Extensions.Logging.Abstractions;
using Porch.Input;

namespace Porch.Widgets.Tests;

/// <summary>Layout alone, on a 240x320 screen with no board.</summary>
internal static class Laid
{
    public static WidgetTree Out(Widget root)
    {
        var resources = new PaintResources(NullLogger.Instance);
        var tree = new WidgetTree(new Size(240, 320), resources, new TimerQueue(() => default), new SynchronizationContext());
        tree.Screen.Content = root;
        tree.Settle();
        return tree;
    }
}
