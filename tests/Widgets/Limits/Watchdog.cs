using System.Globalization;

namespace Porch.Widgets.Tests;

/// <summary>Runs the cases of a property test, and names the one that throws or never ends.</summary>
internal static class Watchdog
{
    /// <summary>Thousands of times what a case takes, so that only a hang reaches it, even on a crowded machine.</summary>
    private static readonly TimeSpan LongestCase = TimeSpan.FromSeconds(30);

    /// <summary>PORCH_FUZZ=50 runs fifty times as many cases.</summary>
    public static int Scale => int.Parse(Environment.GetEnvironmentVariable("PORCH_FUZZ") ?? "1", CultureInfo.InvariantCulture);

    /// <summary>The body calls its argument at the start of each case, with a description of it.</summary>
    public static async Task Run(Action<Action<string>> body)
    {
        string current = "the start";
        long begun = 0;
        var work = Task.Factory.StartNew(
            () => body(description => (current, begun) = (description, begun + 1)), TaskCreationOptions.LongRunning);
        for (long seen = -1; !work.IsCompleted && seen != Volatile.Read(ref begun);)
        {
            seen = Volatile.Read(ref begun);
            await Task.WhenAny(work, Task.Delay(LongestCase));
        }

        Assert.True(work.IsCompleted, $"No end to {current}");
        Assert.True(work.IsCompletedSuccessfully, $"{current}: {work.Exception?.InnerException}");
    }
}
