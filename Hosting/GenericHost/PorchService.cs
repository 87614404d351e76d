using Microsoft.Extensions.Hosting;

namespace Porch.Hosting;

/// <summary>Ties an app's life to its host's. The host owns the signals.</summary>
internal sealed class PorchService(PorchApp app, Action<PorchApp> configure, IHostApplicationLifetime host, HostProcess process)
    : IHostedService
{
    private Task _run = Task.CompletedTask;

    public Task StartAsync(CancellationToken cancellationToken)
    {
        // Not where the app is made, so that the widgets' services can ask for the app.
        configure(app);
        _run = RunAsync();
        return Task.CompletedTask;
    }

    public Task StopAsync(CancellationToken cancellationToken)
    {
        app.Exit();
        return _run.WaitAsync(cancellationToken);
    }

    private async Task RunAsync()
    {
        if (await app.RunInProcessAsync().ConfigureAwait(false) is not 0 and var code)
        {
            process.SetExitCode(code);
        }

        // Stopping a host that is still starting cancels its other services' start, and they throw.
        host.ApplicationStarted.Register(host.StopApplication);
    }
}
