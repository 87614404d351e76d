using System.Collections.Concurrent;
using System.Diagnostics.Metrics;
using Microsoft.Extensions.Configuration;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;
using Microsoft.Extensions.Logging;

namespace Porch.Hosting.Tests;

public sealed class GenericHostTests : IDisposable
{
    private static readonly TimeSpan Patience = TimeSpan.FromMinutes(2);

    private readonly AppRunner _files = new();
    private readonly StringWriter _errors = new();
    private readonly List<int> _exitCodes = [];

    public void Dispose()
    {
        _files.Dispose();
        _errors.Dispose();
    }

    [Fact]
    public async Task The_root_comes_from_the_services_and_the_host_stops_with_the_app()
    {
        string[] args = ["--Greeting", "Hello", "--headless", "--script", _files.Write("tap.txt", "tap \"Hello\"")];
        var builder = Host.CreateApplicationBuilder(args);
        builder.Services.AddTransient<MainPage>();
        builder.Services.AddPorch(args, (app, services) => app.BuildRoot(services.GetRequiredService<MainPage>));
        builder.Logging.ClearProviders();
        using var host = Build(builder);
        var app = host.Services.GetRequiredService<PorchApp>();

        await host.RunAsync().WaitAsync(Patience);

        Assert.Equal("", _errors.ToString());
        Assert.Same(app, Assert.IsType<MainPage>(app.Root).TappedIn);
        Assert.Empty(_exitCodes);
    }

    [Fact]
    public async Task The_app_stops_with_the_host()
    {
        var running = new TaskCompletionSource(TaskCreationOptions.RunContinuationsAsynchronously);
        string script = _files.Write("long.txt", "wait 700 h");
        string[] args = ["--headless", "--script", script, "--report", _files.PathOf("report.json")];
        using var host = Build(Builder(args, (app, _) => app.After(TimeSpan.FromSeconds(1), running.SetResult)));
        await host.StartAsync();
        await running.Task.WaitAsync(Patience);

        await host.StopAsync().WaitAsync(Patience);

        Assert.Equal(1, _files.Report.GetProperty("updates").GetInt32());
        Assert.Empty(_exitCodes);
    }

    [Fact]
    public async Task Configuration_supplies_the_flags_that_the_command_line_lacks()
    {
        var builder = Builder(["--png", _files.PathOf("given.png")], (app, _) => app.Root = new Label("Hello"));
        builder.Configuration.AddInMemoryCollection(new Dictionary<string, string>
        {
            ["Porch:Device"] = _files.Write(
                "device.json", """{ "display": { "module": "generic-135x240", "spi": "0.0", "dc": 25 } }"""),
            ["porch:headless"] = "True",
            ["Porch:Simulate"] = "false",
            ["Porch:Port"] = "",
            ["Porch:Png"] = _files.PathOf("configured.png"),
        });

        await Build(builder).RunAsync().WaitAsync(Patience);

        Assert.Equal(new Size(135, 240), _files.ReadPicture("given.png").Size);
        Assert.False(File.Exists(_files.PathOf("configured.png")));
    }

    [Theory]
    [InlineData("Porch:Devise", "device.json", "Did you mean --device?")]
    [InlineData("Porch:Simulate", "perhaps", "--simulate takes no value")]
    [InlineData("Porch:Device:Display", "spi4", "--device needs a value")]
    [InlineData("Porch:Device", "no-such-file.json", "no-such-file.json")]
    public async Task A_bad_setting_stops_the_host_with_code_2_once_it_has_started(string key, string value, string cause)
    {
        var builder = Builder(["--headless"], (_, _) => { });
        builder.Configuration[key] = value;
        builder.Services.AddHostedService<SlowStarter>();

        await Build(builder).RunAsync().WaitAsync(Patience);

        Assert.Equal([2], _exitCodes);
        Assert.Contains(cause, _errors.ToString());
    }

    [Fact]
    public async Task A_failure_while_running_stops_the_host_with_code_1()
    {
        string absent = """{ "gpioChip": 99, "display": { "module": "generic-240x320", "spi": "9.9", "dc": 25 } }""";
        var builder = Builder(["--device", _files.Write("device.json", absent)], (_, _) => { });

        await Build(builder).RunAsync().WaitAsync(Patience);

        Assert.Equal([1], _exitCodes);
        Assert.NotEmpty(_errors.ToString());
    }

    [Fact]
    public async Task The_log_and_the_metrics_are_the_hosts()
    {
        using var log = new Recorder();
        var builder = Builder(["--headless"], (app, _) => app.Root = new Label("\u4E2D"));
        builder.Logging.AddProvider(log);
        var host = Build(builder);
        var (meters, updates) = (host.Services.GetRequiredService<IMeterFactory>(), 0L);
        using var listener = new MeterListener();
        listener.InstrumentPublished = (instrument, _) =>
        {
            if (instrument.Meter.Scope == meters && instrument.Name == "porch.updates")
            {
                listener.EnableMeasurementEvents(instrument);
            }
        };
        listener.SetMeasurementEventCallback<long>((_, count, _, _) => updates += count);
        listener.Start();

        await host.RunAsync().WaitAsync(Patience);

        Assert.Equal(1, updates);
        Assert.Contains(log.Lines, line => line.Contains("U+4E2D"));
        Assert.Equal("", _errors.ToString());
    }

    [Fact]
    public void A_second_app_is_refused()
    {
        var services = new ServiceCollection().AddPorch([], (_, _) => { });

        Assert.Throws<InvalidOperationException>(() => services.AddPorch([], (_, _) => { }));
    }

    private static HostApplicationBuilder Builder(string[] args, Action<PorchApp, IServiceProvider> configure)
    {
        var builder = Host.CreateEmptyApplicationBuilder(null);
        builder.Services.AddPorch(args, configure);
        return builder;
    }

    private IHost Build(HostApplicationBuilder builder)
    {
        builder.Services.AddSingleton(new HostProcess(TextWriter.Null, _errors, _exitCodes.Add));
        return builder.Build();
    }

    private sealed class MainPage : Column
    {
        public MainPage(PorchApp app, IConfiguration settings) => Add(new Button(settings["Greeting"], () => TappedIn = app));

        public PorchApp TappedIn { get; private set; }
    }

    private sealed class SlowStarter : IHostedService
    {
        public Task StartAsync(CancellationToken cancellationToken) => Task.Delay(10, cancellationToken);

        public Task StopAsync(CancellationToken cancellationToken) => Task.CompletedTask;
    }

    private sealed class Recorder : ILoggerProvider, ILogger
    {
        public ConcurrentQueue<string> Lines { get; } = new();

        public ILogger CreateLogger(string categoryName) => this;

        public IDisposable BeginScope<TState>(TState state) => null;

        public bool IsEnabled(LogLevel logLevel) => true;

        public void Log<TState>(
            LogLevel logLevel, EventId eventId, TState state, Exception exception, Func<TState, Exception, string> formatter) =>
            Lines.Enqueue(formatter(state, exception));

        public void Dispose()
        {
        }
    }
}
