using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;
using Porch.Hosting;
using Porch.Widgets;

namespace Porch.Viewer.Tests;

/// <summary>Examples of the manual, here so that they are compiled.</summary>
internal static class ManualExamples
{
    /// <summary>In docs/viewer.md.</summary>
    public static async Task<int> RunAsync(string[] args)
    {
        await using var app = PorchApp.Create(args).UseViewer();
        app.BuildRoot(() => new MainPage());
        return await app.RunAsync();
    }

    /// <summary>In docs/getting-started.md.</summary>
    public static async Task RunInHostAsync(string[] args)
    {
        var builder = Host.CreateApplicationBuilder(args);
        builder.Services.AddSingleton<SimulatedHeater>().AddTransient<MainPage>();
        builder.Services.AddPorch(args, (app, services) => app.UseViewer().BuildRoot(services.GetRequiredService<MainPage>));
        await builder.Build().RunAsync();
    }

    private sealed class MainPage : Column;

    private sealed class SimulatedHeater;
}
