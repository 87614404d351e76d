using Porch.Gallery;
using Porch.Gallery.Tests;

namespace Porch.Benchmarks;

/// <summary>Processor time for one update of each scene, from the property change to wire-ready bytes.</summary>
[MemoryDiagnoser]
public class SceneBenchmarks
{
    private const int Updates = 600;

    private DiscardingRig _rig;
    private BenchScene _scene;
    private int _step;

    public static IEnumerable<string> SceneNames => SceneRun.Scenes;

    [ParamsSource(nameof(SceneNames))]
    public string Scene { get; set; }

    [GlobalSetup]
    public void Open() => _rig = new DiscardingRig(_scene = (BenchScene)Pages.Named($"bench/{Scene}").Create());

    [GlobalCleanup]
    public void Close() => _rig.VerifyItWorked();

    // The steps go on rather than repeat, so that no cache is helped by having seen them.
    [Benchmark(OperationsPerInvoke = Updates)]
    public void Update()
    {
        for (int i = 0; i < Updates; i++)
        {
            _scene.Step(++_step % 90_000);
            _rig.Update();
        }
    }
}
