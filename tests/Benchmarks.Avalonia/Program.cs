using Avalonia;
using Avalonia.Headless;
using Avalonia.Themes.Simple;
using Avalonia.Threading;
using BenchmarkDotNet.Running;
using Porch.Benchmarks.Avalonia;

if (args is not ([] or ["--pictures", _]))
{
    Console.Error.WriteLine("Give no arguments to time the scenes, or --pictures DIR to save them as PNG files.");
    return 2;
}

// The Simple theme has the lightest templates, and no transitions.
AppBuilder.Configure<Application>()
    .UseSkia()
    .UseHeadless(new AvaloniaHeadlessPlatformOptions { UseHeadlessDrawing = false, ShouldRenderOnUIThread = true })
    .WithInterFont()
    .AfterSetup(builder => builder.Instance.Styles.Add(new SimpleTheme()))
    .SetupWithoutStarting();

if (args is ["--pictures", var directory])
{
    try
    {
        ScenePictures.Save(directory);
        return 0;
    }
    catch (Exception error) when (error is IOException or UnauthorizedAccessException or ArgumentException)
    {
        Console.Error.WriteLine($"Cannot save pictures in '{directory}': {error.Message}");
        return 2;
    }
}

// BenchmarkDotNet starts a thread for each case, while Avalonia stays on the one that set it up.
using var finished = new CancellationTokenSource();
var run = Task.Run(() => BenchmarkRunner.Run<SceneBenchmarks>(SceneBenchmarks.Config));
_ = run.ContinueWith(_ => finished.Cancel(), TaskScheduler.Default);
Dispatcher.UIThread.MainLoop(finished.Token);
return run.Result.HasCriticalValidationErrors || run.Result.Reports.Any(report => report.ResultStatistics is null) ? 1 : 0;
