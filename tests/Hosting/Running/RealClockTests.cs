namespace Porch.Hosting.Tests;

/// <summary>Real threads. These check what arrives, never how soon.</summary>
public sealed class RealClockTests : IDisposable
{
    private readonly AppRunner _runner = new();

    public void Dispose() => _runner.Dispose();

    [Fact]
    public async Task An_await_in_the_first_roots_OnAttached_resumes_on_the_UI_thread()
    {
        string[] args = ["--device", Repository.PathOf("devices/fast.json")];
        await using var app = new PorchApp(args, TextWriter.Null, TextWriter.Null);
        app.OpenBoard = device => SimulatedBoard.For(device, null, new RealRuntime());
        string thread = null;
        app.Root = new AwaitingPage(() =>
        {
            thread = Thread.CurrentThread.Name;
            app.Exit();
        });

        await app.RunInProcessAsync().WaitAsync(TimeSpan.FromMinutes(1));

        Assert.Equal("Porch UI", thread);
    }

    [Fact]
    public async Task When_the_bus_is_behind_states_are_skipped_and_the_last_one_arrives()
    {
        var viewer = new WatchingViewer();
        var screen = new Overlay();

        int code = await _runner.RunAsync("--report @report.json", app =>
        {
            (app.Root, app.Viewer) = (screen, viewer);
            viewer.CornerShown += color => ExitIf(app, color == Color.White);
            app.Post(() => Task.Run(() =>
            {
                foreach (int shade in Enumerable.Range(0, 5000))
                {
                    app.Post(() => screen.Background = new Color((byte)shade, 0, 0));
                }

                app.Post(() => screen.Background = Color.White);
            }));
        });

        Assert.Equal(0, code);
        Assert.Contains("http://127.0.0.1:1/", _runner.Output);
        Assert.InRange(_runner.Report.GetProperty("updates").GetInt32(), 1, 500);
        Assert.Empty(_runner.Report.GetProperty("violations").EnumerateArray());
        Assert.True(viewer.IsDisposed);
    }

    [Fact]
    public async Task Changing_a_widget_from_another_thread_throws_at_once_and_says_what_to_do()
    {
        var label = new Label("Before");
        Exception refusal = null;

        await _runner.RunAsync("", app =>
        {
            (app.Root, app.Viewer) = (label, new WatchingViewer());
            app.Post(async () =>
            {
                refusal = await Task.Run(() => Record.Exception(() => label.Text = "After"));
                label.Name = "Back on the UI thread";
                app.Exit();
            });
        });

        Assert.Contains("app.Post", Assert.IsType<InvalidOperationException>(refusal).Message);
        Assert.Equal(("Before", "Back on the UI thread"), (label.Text, label.Name));
    }

    [Fact]
    public void A_pump_with_nothing_due_runs_only_when_it_is_woken()
    {
        using var turns = new SemaphoreSlim(0);
        using var pump = new RealRuntime().Start("Test", () =>
        {
            turns.Release();
            return Nanos.Never;
        });

        Assert.True(turns.Wait(TimeSpan.FromMinutes(1)));
        Assert.False(turns.Wait(TimeSpan.FromMilliseconds(100)));
        pump.Wake();
        Assert.True(turns.Wait(TimeSpan.FromMinutes(1)));
    }

    private static void ExitIf(PorchApp app, bool condition)
    {
        if (condition)
        {
            app.Exit();
        }
    }

    private sealed class WatchingViewer : IViewer
    {
        public event Action<Color> CornerShown;

        public bool IsDisposed { get; private set; }

        public Task<Uri> StartAsync(IViewedBoard board, ViewerAccess access, CancellationToken cancellation)
        {
            uint[] glass = new uint[new Rect(board.Size).Area];
            board.GlassChanged += () =>
            {
                board.CopyGlass(glass);
                CornerShown?.Invoke(Color.FromRgb((int)glass[^1]));
            };
            return Task.FromResult(new Uri("http://127.0.0.1:1/"));
        }

        public Task ShowAsync(IViewedBoard board) => throw new NotSupportedException();

        public ValueTask DisposeAsync()
        {
            IsDisposed = true;
            return default;
        }
    }

    private sealed class AwaitingPage(Action resumed) : Widget
    {
        protected override async void OnAttached()
        {
            await Task.Yield();
            resumed();
        }
    }
}
