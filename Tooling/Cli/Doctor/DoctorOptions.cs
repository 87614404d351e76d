using Porch.Hosting;

namespace Porch.Cli;

/// <summary>The flags of <c>porch doctor</c>.</summary>
internal sealed record DoctorOptions
{
    private const int LongestSeconds = 24 * 60 * 60;

    private static readonly FlagReader Flags =
        new(("--device", FlagReader.File), ("--simulate", null), ("--seconds", "N"), ("--png", FlagReader.File));

    public string DevicePath { get; init; } = "";

    public bool Simulate { get; init; }

    public int Seconds { get; init; } = 60;

    public string? PngPath { get; init; }

    /// <exception cref="PorchConfigurationException">A flag is wrong or missing.</exception>
    public static DoctorOptions Parse(IEnumerable<string> args)
    {
        var options = Flags.Read(args).Aggregate(new DoctorOptions(), (soFar, value) => value.Name switch
        {
            "--device" => soFar with { DevicePath = value.Text },
            "--seconds" => soFar with { Seconds = value.Whole(0, LongestSeconds) },
            "--png" => soFar with { PngPath = value.Text },
            _ => soFar with { Simulate = true },
        });
        string? cause = options switch
        {
            { DevicePath: "" } => "Name the device file: porch doctor --device FILE",
            { PngPath: not null, Simulate: false } => "--png needs the virtual board. Add --simulate.",
            { PngPath: not null, Seconds: 0 } => "--png saves the test card, which --seconds 0 leaves out. Drop one of them.",
            _ => null,
        };
        return cause is null ? options : throw new PorchConfigurationException(cause);
    }
}
