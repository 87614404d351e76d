using Porch.Simulator;

namespace Porch.Hosting.Tests;

/// <summary>Boards to test on, written as users write them.</summary>
internal static class Boards
{
    public const string Spi4 = """ "spi": "0.0", "dc": 25 """;
    public const string Spi3 = """ "bus": "spi3", "spi": "0.0" """;
    public const string Parallel8 = """ "bus": "8080-8", "data": [5, 6, 12, 13, 16, 19, 20, 21], "wr": 26, "dc": 25 """;
    public const string Parallel16 =
        """ "bus": "8080-16", "data": [4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16, 19, 20, 21], "wr": 26, "dc": 25 """;

    public static string Bus(string name) =>
        name switch { "spi4" => Spi4, "spi3" => Spi3, "8080-8" => Parallel8, _ => Parallel16 };

    public static TestOptions Sample(string name) => new() { DeviceFile = Repository.PathOf($"devices/{name}.json") };

    /// <summary>A board with these keys in "display", and <paramref name="sections"/> after it.</summary>
    public static TestOptions With(string display, string sections = "", string module = "generic-240x320") => new()
    {
        Device = DeviceFile.Parse($$"""{ "display": { "module": "{{module}}", {{display}} }, {{sections}} }""", "f"),
    };

    public static VirtualBoard Chips(this TestApp app) => app.Simulation.Board.Chips;

    /// <summary>Lets time pass until the request has been carried out.</summary>
    public static T Finish<T>(this TestApp app, Task<T> request)
    {
        app.Finish((Task)request);
        return request.Result;
    }

    public static void Finish(this TestApp app, Task request)
    {
        app.Settle();

        // A task that joins several requests completes on the thread pool.
        Assert.Equal(0, Task.WaitAny([request], TimeSpan.FromSeconds(20)));
        request.GetAwaiter().GetResult();
    }
}
