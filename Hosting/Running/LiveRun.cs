using System.Runtime.ExceptionServices;

namespace Porch.Hosting;

/// <summary>Runs a session on the real clock and real threads.</summary>
internal static class LiveRun
{
    /// <summary>Returns on <paramref name="finished"/> or <paramref name="stop"/>; throws what ended a loop.</summary>
    public static async Task RunAsync(Session session, AppCore app, Task? finished, CancellationToken stop)
    {
        var runtime = (RealRuntime)app.Runtime;
        using var systemd = SystemdNotifier.Attach(session, Environment.GetEnvironmentVariable, app.Log);
        var stopped = Task.Delay(Timeout.Infinite, stop);
        session.Start();
        await Task.WhenAny(runtime.Failure, stopped, finished ?? stopped).ConfigureAwait(false);

        // The UI loop is about to end, so no page may go on waiting for it.
        app.Dispatcher.IsServed = false;
        if (runtime.Failure.IsCompleted)
        {
            ExceptionDispatchInfo.Throw(await runtime.Failure.ConfigureAwait(false));
        }
    }
}
