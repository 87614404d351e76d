using System.Collections.Concurrent;
using System.Text;
using System.Text.RegularExpressions;
using Porch.Hosting;

namespace Porch.Viewer.Tests;

/// <summary>A whole app with its viewer on a free loopback port. Where it would open real hardware, it gets the twin.</summary>
internal sealed class RunningApp : IAsyncDisposable
{
    public const string Token = "0123456789abcdef0123456789abcdef";

    private const string Device = """
        {
          "display": { "module": "generic-240x320", "spi": "0.0", "dc": 25, "reset": 27, "te": 24, "rotation": 90 },
          "touch": { "chip": "xpt2046", "spi": "0.1", "irq": 17 }
        }
        """;

    private readonly DirectoryInfo _folder = Directory.CreateTempSubdirectory("porch-");
    private readonly Transcript _output = new();

    /// <param name="flags">Words that start with @ are files: device.json, token and script.</param>
    /// <param name="build">Sets the app up.</param>
    /// <param name="script">What the script holds.</param>
    public RunningApp(string flags, Action<PorchApp> build, string script = "")
    {
        File.WriteAllText(PathOf("script"), script);
        File.WriteAllText(PathOf("device.json"), Device);
        File.WriteAllText(PathOf("token"), Token + "\n");
        string[] args = [.. flags.Split(' ').Select(word => word[0] == '@' ? PathOf(word[1..]) : word)];
        App = new PorchApp(args, _output, _output).UseViewer();
        App.OpenBoard = device => Hardware = SimulatedBoard.For(device, null, new RealRuntime());
        build(App);
        Run = Task.Run(() => App.RunInProcessAsync());
    }

    public PorchApp App { get; }

    public Task<int> Run { get; }

    public SimulatedBoard Hardware { get; private set; }

    /// <summary>Standard output and standard error together.</summary>
    public string Output => _output.ToString();

    public static async Task UntilAsync(Func<bool> condition)
    {
        using var patience = new CancellationTokenSource(FakeBoard.Patience);
        while (!condition())
        {
            await Task.Delay(5, patience.Token);
        }
    }

    public async Task<Uri> AddressAsync()
    {
        Match Find() => Regex.Match(Output, @"http://127\.0\.0\.1:\d+/");
        await UntilAsync(() => Run.IsCompleted || Find().Success);
        Assert.True(Find().Success, Output);
        return new Uri(Find().Value);
    }

    public async ValueTask DisposeAsync()
    {
        App.Exit();
        await Run.WaitAsync(FakeBoard.Patience);
        await App.DisposeAsync();
        _folder.Delete(recursive: true);
        await _output.DisposeAsync();
    }

    private string PathOf(string name) => Path.Combine(_folder.FullName, name);

    /// <summary>A writer that a test may read while the app writes.</summary>
    private sealed class Transcript : TextWriter
    {
        private readonly ConcurrentQueue<char> _text = new();

        public override Encoding Encoding => Encoding.UTF8;

        public override void Write(char value) => _text.Enqueue(value);

        public override string ToString() => new([.. _text]);
    }
}
