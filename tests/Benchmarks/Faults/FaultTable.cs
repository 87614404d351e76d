using Porch.Hosting.Tests;

namespace Porch.Benchmarks;

/// <summary>Gives every board its share of a number of faults, and prints what came of them as Markdown.</summary>
internal static class FaultTable
{
    public const int UsualCount = 10_000;

    /// <summary>An 8080 bus is simulated edge by edge, so the other boards get this many times its share.</summary>
    private const int SerialWeight = 5;

    /// <returns>Whether every fault was healed.</returns>
    public static bool Print(int total)
    {
        string[] turns =
            [.. FaultBoards.Names.SelectMany(name => Enumerable.Repeat(name, name.Contains("8080") ? 1 : SerialWeight))];
        var rows = FaultBoards.Names.Index().AsParallel().AsOrdered().Select(board =>
        {
            int count = Enumerable.Range(0, total).Count(i => turns[i % turns.Length] == board.Item);
            using var run = new FaultRun(board.Item, seed: board.Index + 1);
            run.Run(count);
            Console.Error.WriteLine(string.Join('\n', [$"{board.Item}: {count} faults given", .. run.Failures]));
            return (Board: board.Item, Count: count, run.InMidUpdate, run.Failures);
        }).ToArray();

        Console.WriteLine("| Board | Faults | In mid-update | Failures |");
        Console.WriteLine("|---|---|---|---|");
        foreach (var (board, count, inMidUpdate, failures) in rows)
        {
            Console.WriteLine($"| {board} | {count:N0} | {inMidUpdate:N0} | {failures.Count} |");
        }

        return rows.All(row => row.Failures.Count == 0);
    }
}
