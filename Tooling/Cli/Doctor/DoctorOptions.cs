using Porch.Hosting;

namespace Porch.Cli;

/// <summary>The flags of <c>porch doctor</c>.</summary>
internal sealed record DoctorOptions
{
    private const int LongestSeconds = 24 * 60 * 60;

    private static readonly string[] Flags = ["--device", "--simulate", "--seconds", "--png"];

    public string DevicePath { get; init; } = "";

    public bool Simulate { get; init; }

    public int Seconds { get; init; } = 60;

    public string? PngPath { get; init; }

    /// <exception cref="PorchConfigurationException">A flag is wrong or missing.</exception>
    public static DoctorOptions Parse(IEnumerable<string> args)
    {
        var (options, rest) = (new DoctorOptions(), new Queue<string>(args));
        HashSet<string> given = [];
        while (rest.TryDequeue(out string? arg))
        {
            string[] parts = arg.Split('=', 2);
            string flag = Find(parts[0]);
            string? attached = parts.ElementAtOrDefault(1);
            options = flag switch
            {
                _ when !given.Add(flag) => throw new PorchConfigurationException($"{flag} is given twice."),
                "--device" => options with { DevicePath = ValueOf(flag, attached, rest).Text },
                "--seconds" => options with { Seconds = ValueOf(flag, attached, rest).Whole(0, LongestSeconds) },
                "--png" => options with { PngPath = ValueOf(flag, attached, rest).Text },
                _ when attached is null => options with { Simulate = true },
                _ => throw new PorchConfigurationException($"{flag} takes no value."),
            };
        }

        string? cause = options switch
        {
            { DevicePath: "" } => "Name the device file: porch doctor --device FILE",
            { PngPath: not null, Simulate: false } => "--png needs the virtual board. Add --simulate.",
            { PngPath: not null, Seconds: 0 } => "--png saves the test card, which --seconds 0 leaves out. Drop one of them.",
            { PngPath: { } png } when Path.GetFullPath(png) == Path.GetFullPath(options.DevicePath) =>
                "--device and --png name the same file. Give each its own.",
            _ => null,
        };
        return cause is null ? options : throw new PorchConfigurationException(cause);
    }

    private static string Find(string typed)
    {
        if (Array.Find(Flags, flag => flag.Equals(typed, StringComparison.OrdinalIgnoreCase)) is { } found)
        {
            return found;
        }

        string? guess = typed.StartsWith('-') ? Names.Nearest(typed, Flags) : "--device FILE";
        throw new PorchConfigurationException(
            $"{(typed.StartsWith('-') ? "Unknown flag" : "Unexpected argument")} {UserText.Quote(typed)}."
            + $"{(guess is null ? "" : $" Did you mean {guess}?")} --help lists the flags.");
    }

    private static TypedValue ValueOf(string flag, string? attached, Queue<string> rest)
    {
        bool follows = rest.TryPeek(out string? next) && !next.StartsWith("--", StringComparison.Ordinal);
        string text = attached ?? (follows ? rest.Dequeue() : "");
        return string.IsNullOrWhiteSpace(text) || text.Contains('\0')
            ? throw new PorchConfigurationException($"{flag} needs a value.")
            : new TypedValue(flag, text, At: null);
    }
}
