namespace Porch.Widgets.Tests;

internal static class Threads
{
    /// <summary>
    /// Runs <paramref name="work"/> on real threads, and <paramref name="meanwhile"/> over and over until they end.
    /// </summary>
    public static void Run(int count, Action<int> work, Action meanwhile = null)
    {
        Task[] tasks = [.. Enumerable.Range(0, count).Select(n => Task.Factory.StartNew(
            () => work(n), CancellationToken.None, TaskCreationOptions.LongRunning, TaskScheduler.Default))];
        var all = Task.WhenAll(tasks);
        while (meanwhile is not null && !all.IsCompleted)
        {
            meanwhile();
        }

        all.GetAwaiter().GetResult();
    }

    /// <summary>Runs <paramref name="action"/> in the app's own turn, as an event handler runs.</summary>
    public static void OnUi(this TestApp app, Action action)
    {
        app.Simulation.Session.Dispatcher.Post(action);
        app.Settle();
    }
}
