using System.Runtime.ExceptionServices;

namespace Porch.Hosting;

/// <summary>Runs a session on the real clock and real threads.</summary>
internal static class LiveRun
{
    /// <summary>Returns when <paramref name="finished"/> completes or on <paramref name="stop"/>; throws what ended a loop.</summary>
    public static async Task RunAsync(Session session, RealRuntime runtime, Task? finished, CancellationToken stop)
    {
        var stopped = Task.Delay(Timeout.Infinite, stop);
        session.Start();
        await Task.WhenAny(runtime.Failure, stopped, finished ?? stopped).ConfigureAwait(false);
        if (runtime.Failure.IsCompleted)
        {
            ExceptionDispatchInfo.Throw(await runtime.Failure.ConfigureAwait(false));
        }
    }
}
