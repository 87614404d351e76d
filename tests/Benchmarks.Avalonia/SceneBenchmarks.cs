using System.Diagnostics;
using System.Runtime;
using Avalonia.Threading;
using BenchmarkDotNet.Attributes;
using BenchmarkDotNet.Columns;
using BenchmarkDotNet.Configs;
using BenchmarkDotNet.Engines;
using BenchmarkDotNet.Jobs;
using BenchmarkDotNet.Toolchains.InProcess.Emit;

namespace Porch.Benchmarks.Avalonia;

/// <summary>Avalonia's processor time for one update: the property change, layout and rendering.</summary>
[MemoryDiagnoser]
public class SceneBenchmarks
{
    internal const int Updates = 600;

    // Warming up ends with the first round in which the JIT has next to nothing left to optimise.
    private const int MethodsCompiledWhenWarm = 10;
    private const int MaxWarmUpRounds = 20;
    private static readonly TimeSpan WarmUpRound = TimeSpan.FromSeconds(1.5);

    private SceneWindow _window;

    public static IEnumerable<string> SceneNames => SceneCatalog.Names;

    [ParamsSource(nameof(SceneNames))]
    public string Scene { get; set; }

    internal static IConfig Config => DefaultConfig.Instance
        .AddJob(Job.Default
            .WithToolchain(InProcessEmitToolchain.Instance)
            .WithStrategy(RunStrategy.Monitoring)
            .WithWarmupCount(1)
            .WithIterationCount(5))
        .AddColumn(StatisticColumn.Median)
        .WithArtifactsPath(Path.Combine(AppContext.BaseDirectory, "results"));

    [GlobalSetup]
    public void WarmUp()
    {
        for (var round = 0; round < MaxWarmUpRounds; round++)
        {
            var compiledBefore = JitInfo.GetCompiledMethodCount();
            var watch = Stopwatch.StartNew();
            while (watch.Elapsed < WarmUpRound)
            {
                Open();
                Update();
                Close();
            }

            var compiled = JitInfo.GetCompiledMethodCount() - compiledBefore;
            Console.WriteLine($"// Warming up: {compiled} methods compiled");
            if (compiled <= MethodsCompiledWhenWarm)
            {
                return;
            }
        }

        Console.Error.WriteLine($"The JIT has not settled for '{Scene}', so its time may be too high. Is the machine busy?");
    }

    [IterationSetup]
    public void Open() => _window = Dispatcher.UIThread.Invoke(() => new SceneWindow(SceneCatalog.Create(Scene)));

    [IterationCleanup]
    public void Close() => Dispatcher.UIThread.Invoke(_window.Dispose);

    // One hop to the UI thread serves all the updates, so that it does not weigh on them.
    [Benchmark(OperationsPerInvoke = Updates)]
    public void Update() => Dispatcher.UIThread.Invoke(() =>
    {
        for (var n = 1; n <= Updates; n++)
        {
            _window.Update(n);
        }
    });
}
