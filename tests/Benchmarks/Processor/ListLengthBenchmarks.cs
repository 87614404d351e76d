namespace Porch.Benchmarks;

/// <summary>Scrolling a short or a long list by 4 px, to and fro over the same distance.</summary>
[MemoryDiagnoser]
public class ListLengthBenchmarks
{
    private const int Travel = 3600;

    private DiscardingRig _rig;
    private ListView<string> _list;
    private int _start;
    private int _distance;

    [Params(100, 1_000_000)]
    public int Rows { get; set; }

    [GlobalSetup]
    public void Open()
    {
        string[] names = [.. Enumerable.Range(1, 100).Select(number => $"Sensor channel {number}")];
        _list = new ListView<string>([.. Enumerable.Range(0, Rows).Select(index => names[index % names.Length])]);
        _rig = new DiscardingRig(_list);
        _start = _list.MaxOffset - Travel;
    }

    [GlobalCleanup]
    public void Close() => _rig.VerifyItWorked();

    [Benchmark]
    public void ScrollOneFrame()
    {
        _distance = (_distance + 4) % (2 * Travel);
        _list.Offset = _start + Math.Abs(Travel - _distance);
        _rig.Update();
    }
}
