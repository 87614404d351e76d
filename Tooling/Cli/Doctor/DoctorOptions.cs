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
        while (rest.TryDequeue(out string? arg))
        {
            string[] parts = arg.Split('=', 2);
            options = parts switch
            {
                ["--simulate"] => options with { Simulate = true },
                ["--device", ..] => options with { DevicePath = ValueOf(parts, rest).Text },
                ["--seconds", ..] => options with { Seconds = ValueOf(parts, rest).Whole(0, LongestSeconds) },
                ["--png", ..] => options with { PngPath = ValueOf(parts, rest).Text },
                _ => throw new PorchConfigurationException(Names.Unknown("flag", arg, Flags)),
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

    private static TypedValue ValueOf(string[] parts, Queue<string> rest)
    {
        bool follows = rest.TryPeek(out string? next) && !next.StartsWith("--", StringComparison.Ordinal);
        string text = parts.Length > 1 ? parts[1] : follows ? rest.Dequeue() : "";
        return string.IsNullOrWhiteSpace(text) || text.Contains('\0')
            ? throw new PorchConfigurationException($"{parts[0]} needs a value.")
            : new TypedValue(parts[0], text, At: null);
    }
}
