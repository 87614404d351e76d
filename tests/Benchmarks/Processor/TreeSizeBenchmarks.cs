namespace Porch.Benchmarks;

/// <summary>Changing one label, to text of another width, among few or many in one scrolling column.</summary>
[MemoryDiagnoser]
public class TreeSizeBenchmarks
{
    private DiscardingRig _rig;
    private Label _label;

    [Params(100, 10_000)]
    public int Widgets { get; set; }

    [Params(Alignment.Stretch, Alignment.Center)]
    public Alignment Align { get; set; }

    [GlobalSetup]
    public void Open()
    {
        var column = new Column { Align = Align };
        for (int i = 0; i < Widgets; i++)
        {
            column.Add(new Label("Idle"));
        }

        _rig = new DiscardingRig(new ScrollView(column));
        _label = (Label)column.Children[Widgets / 2];
        _label.BringIntoView();
        _rig.Update();
    }

    [GlobalCleanup]
    public void Close() => _rig.VerifyItWorked();

    [Benchmark]
    public void ChangeOneLabel()
    {
        _label.Text = _label.Text == "Idle" ? "Running" : "Idle";
        _rig.Update();
    }
}
