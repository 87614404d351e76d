using System.Net;
using System.Net.Sockets;

namespace Porch.Hosting;

/// <summary>Reads the flags that every Porch app understands.</summary>
internal static class CommandLine
{
    private static readonly string[] ViewerFlags = ["--port", "--listen", "--token-file"];
    private static readonly string[] MirrorFlags = ["--mirror", "--allow-control"];

    public static IReadOnlyList<Flag> Flags { get; } =
    [
        new("--device", "FILE", "Run on the hardware that FILE describes.", (run, value) => run with { DevicePath = value.Text }),
        new("--simulate", null, "With --device: show that board's virtual twin in the browser.",
            (run, _) => run with { Simulate = true }),
        new("--mirror", null, "With --device: show the real screen in the browser too.", (run, _) => run with { Mirror = true }),
        new("--allow-control", null, "With --mirror: let the browser touch and type.",
            (run, _) => run with { AllowControl = true }),
        new("--port", "N", "Serve the browser's page on this port; 0 takes any free one.",
            (run, value) => run with { Port = value.Whole(IPEndPoint.MinPort, IPEndPoint.MaxPort) }),
        new("--listen", "ADDRESS", "Serve it on this IP address. Any but loopback needs a token.",
            (run, value) => run with { Listen = ReadAddress(value) }),
        new("--token-file", "FILE", $"Admit only browsers that have this token. Or set {ViewerToken.Variable}.",
            (run, value) => run with { TokenPath = value.Text }),
        new("--headless", null, "Run the virtual board on a virtual clock, then exit.", (run, _) => run with { Headless = true }),
        new("--updates", "N", "Exit after N updates of the panel.",
            (run, value) => run with { Updates = value.Whole(1, int.MaxValue) }),
        new("--script", "FILE", "Play the taps, drags and keys in FILE.", (run, value) => run with { ScriptPath = value.Text }),
        new("--png", "FILE", "Save what the glass shows at the end.", (run, value) => run with { PngPath = value.Text }),
        new("--report", "FILE", "Save the run's figures as JSON.", (run, value) => run with { ReportPath = value.Text }),
        new("--trace", "FILE", "Save the display's wire as JSON Lines.", (run, value) => run with { TracePath = value.Text }),
        new("--help", null, "Show this text.", (run, _) => run with { Help = true }),
    ];

    public static string Usage { get; } = string.Join('\n',
    [
        "With no flags, the app runs on a virtual board and prints an address to open in the browser.",
        "",
        .. Flags.Select(flag => $"  {flag.Name + " " + flag.Argument,-19}{flag.Meaning}"),
        "",
        "Exit codes: 0 fine, 1 a failure while running, 2 bad flags or a bad file.",
    ]);

    /// <exception cref="PorchConfigurationException">A flag is wrong, or the flags make no sense together.</exception>
    public static RunOptions Parse(IReadOnlyList<string> args)
    {
        // Someone who asks for help wants it whatever else is wrong.
        if (args.Any(arg => arg.ToLowerInvariant() is "--help" or "-h" or "-?"))
        {
            return new RunOptions { Help = true };
        }

        var options = new RunOptions();
        var given = new Dictionary<string, string>();
        var rest = new Queue<string>(args);
        while (rest.TryDequeue(out var arg))
        {
            var parts = arg.Split('=', 2);
            var flag = Find(parts[0].Trim());
            var value = TakeValue(flag, parts.ElementAtOrDefault(1), rest);
            if (!given.TryAdd(flag.Name, value))
            {
                throw new PorchConfigurationException($"{flag.Name} is given twice.");
            }

            options = flag.Apply(options, new TypedValue(flag.Name, value, At: null));
        }

        CheckMode(options.Mode, given);
        CheckOverwrites(given);
        return options;
    }

    private static Flag Find(string name)
    {
        if (Flags.FirstOrDefault(flag => flag.Name.Equals(name, StringComparison.OrdinalIgnoreCase)) is { } found)
        {
            return found;
        }

        var guess = name.EndsWith(".json", StringComparison.OrdinalIgnoreCase)
            ? "--device FILE"
            : Names.Nearest(name, Flags.Select(flag => flag.Name));
        var cause = name.StartsWith('-') ? "Unknown flag" : "Unexpected argument";
        var advice = guess is null ? "" : $" Did you mean {guess}?";
        throw new PorchConfigurationException($"{cause} {UserText.Quote(name)}.{advice} --help lists the flags.");
    }

    private static string TakeValue(Flag flag, string? attached, Queue<string> rest)
    {
        if (flag.Argument is null)
        {
            return attached is null ? "" : throw new PorchConfigurationException($"{flag.Name} takes no value.");
        }

        var valueFollows = rest.TryPeek(out var next) && !next.StartsWith("--", StringComparison.Ordinal);
        var value = attached ?? (valueFollows ? rest.Dequeue() : "");
        return string.IsNullOrWhiteSpace(value) || value.Contains('\0')
            ? throw new PorchConfigurationException($"{flag.Name} needs a value: {flag.Name} {flag.Argument}.")
            : value;
    }

    // IPAddress would read "8080" and "10.1" as addresses, and drop the port from "[::1]:80".
    private static IPAddress ReadAddress(TypedValue value) => value.Text.Trim() switch
    {
        var name when name.Equals("localhost", StringComparison.OrdinalIgnoreCase) => IPAddress.Loopback,
        var text when IPAddress.TryParse(text, out var address)
            && (address.AddressFamily == AddressFamily.InterNetwork ? address.ToString() == text : !text.Contains("]:")) =>
            address,
        _ => throw value.Expected("an IP address without a port, such as 127.0.0.1"),
    };

    private static void CheckMode(RunMode mode, Dictionary<string, string> given)
    {
        foreach (var name in given.Keys)
        {
            var (isForViewer, isForMirror) = (ViewerFlags.Contains(name), MirrorFlags.Contains(name));
            var cause = mode switch
            {
                not RunMode.Hardware when isForMirror => "is for real hardware: --device FILE, without --simulate or --headless.",
                RunMode.Headless when isForViewer => "is for the browser, which --headless does not use. Drop one of them.",
                RunMode.Hardware when isForViewer || isForMirror =>
                    given.ContainsKey("--mirror") ? null : "needs the viewer, which is off on real hardware. Add --mirror.",
                RunMode.Hardware when name != "--device" =>
                    "needs the virtual board, but --device alone runs the real one. Add --simulate or --headless.",
                _ => null,
            };
            if (cause is not null)
            {
                throw new PorchConfigurationException($"{name} {cause}");
            }
        }
    }

    private static void CheckOverwrites(Dictionary<string, string> given)
    {
        var clash = Flags
            .Where(flag => flag.Argument == "FILE" && given.ContainsKey(flag.Name))
            .GroupBy(flag => Path.GetFullPath(given[flag.Name]), flag => flag.Name)
            .FirstOrDefault(sharers => sharers.Count() > 1 && !sharers.Key.StartsWith("/dev/", StringComparison.Ordinal));
        if (clash is not null)
        {
            throw new PorchConfigurationException($"{string.Join(" and ", clash)} name the same file. Give each its own.");
        }
    }
}
