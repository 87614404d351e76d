using System.Text.Json.Nodes;

namespace Porch.Hosting.Tests;

/// <summary>A trace, read back as commands with their parameters. NOPs, which 3-line SPI pads with, are left out.</summary>
internal sealed class WireLog
{
    public WireLog(StringWriter trace)
    {
        foreach (var line in trace.ToString().Split('\n', StringSplitOptions.RemoveEmptyEntries)
            .Select(line => JsonNode.Parse(line)))
        {
            double time = (long)line["t"] / 1e6;
            string hex = (string)line["hex"];
            Times.Add(time);
            if (line["reset"] is not null)
            {
                ResetAt = time;
            }
            else if (hex is not null && (int)line["dc"] == 0)
            {
                Commands.AddRange(
                    hex.Chunk(2).Select(code => (time, new string(code), "")).Where(command => command.Item2 != "00"));
            }
            else if (hex is not null && Commands[^1].Code != "2c")
            {
                Commands[^1] = Commands[^1] with { Data = Commands[^1].Data + hex };
            }

            LongestTransfer = Math.Max(LongestTransfer, (hex?.Length ?? 0) / 2);
        }
    }

    public List<(double Ms, string Code, string Data)> Commands { get; } = [];

    /// <summary>The time of every line, in milliseconds.</summary>
    public List<double> Times { get; } = [];

    public double? ResetAt { get; }

    public int LongestTransfer { get; }

    public double TimeOf(string code) => Commands.First(command => command.Code == code).Ms;

    /// <summary>Such as "11 3a:55".</summary>
    public override string ToString() =>
        string.Join(' ', Commands.Select(command => $"{command.Code}:{command.Data}".TrimEnd(':')));
}
