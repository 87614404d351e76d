using Microsoft.Extensions.Hosting;

namespace Porch.Viewer;

/// <summary>Replaces the web host's usual lifetime, which would take Ctrl-C and SIGTERM from the app.</summary>
internal sealed class QuietLifetime : IHostLifetime
{
    public Task WaitForStartAsync(CancellationToken cancellationToken) => Task.CompletedTask;

    public Task StopAsync(CancellationToken cancellationToken) => Task.CompletedTask;
}
