using Porch.Hosting;
using Porch.Widgets;

namespace Porch.Viewer.Tests;

/// <summary>The example of docs/viewer.md, here so that it is compiled.</summary>
internal static class ManualExample
{
    public static async Task RunAsync(string[] args)
    {
        await using var app = PorchApp.Create(args).UseViewer();
        app.BuildRoot(() => new HomePage());
        await app.RunAsync();
    }

    private sealed class HomePage : Column;
}
