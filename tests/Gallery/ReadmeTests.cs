using Porch.Hosting;
using Porch.Viewer;

namespace Porch.Gallery.Tests;

public class ReadmeTests
{
    [Fact]
    public async Task The_first_program_runs()
    {
        string script = Path.GetTempFileName();
        await File.WriteAllTextAsync(script, "wait 200\ntap \"0.000 V\"\ntap \"Output\"\nwait 200\ntap \"12.000 V\"");
        var supply = new Supply();

        int code = await FirstProgram(["--headless", "--script", script], supply);

        File.Delete(script);
        Assert.Equal((0, 12), (code, supply.Read()));
    }

    private static async Task<int> FirstProgram(string[] args, Supply supply)
    {
        await using var app = PorchApp.Create(args).UseViewer();
        var volts = new Readout { Unit = "V", Decimals = 3 };
        app.Root = new Column(gap: 8, padding: 8) { new Label("Bench supply"), volts, new Button("Output", supply.Toggle) };
        app.Every(TimeSpan.FromMilliseconds(100), () => volts.Value = supply.Read());
        return await app.RunAsync();
    }

    private sealed class Supply
    {
        private bool _isOn;

        public void Toggle() => _isOn = !_isOn;

        public double Read() => _isOn ? 12 : 0;
    }
}
