using Microsoft.Extensions.Configuration;

namespace Porch.Hosting;

/// <summary>Makes one list of Porch's flags from a host's command line and configuration.</summary>
internal static class HostedFlags
{
    private const string Section = "Porch";

    public static List<string> Gather(IReadOnlyList<string> args, IConfiguration? configuration)
    {
        var flags = args.Where((arg, index) => Named(arg) is not null || (index > 0 && AwaitsValue(args[index - 1]))).ToList();
        var given = flags.Select(Named).OfType<Flag>().ToHashSet();
        foreach (var setting in configuration?.GetSection(Section).GetChildren() ?? [])
        {
            string name = $"--{setting.Key.ToLowerInvariant()}";
            var flag = Named(name);

            // An empty value takes back what an earlier source of configuration said.
            if (setting.Value == "" || !setting.Exists() || (flag is not null && given.Contains(flag)))
            {
                continue;
            }

            if (flag is not { Argument: null } || !bool.TryParse(setting.Value, out bool isOn))
            {
                flags.Add($"{name}={setting.Value}");
            }
            else if (isOn)
            {
                flags.Add(name);
            }
        }

        return flags;
    }

    private static bool AwaitsValue(string arg) => !arg.Contains('=') && Named(arg) is { Argument: not null };

    private static Flag? Named(string arg) =>
        CommandLine.Flags.FirstOrDefault(flag => flag.Name.Equals(arg.Split('=')[0], StringComparison.OrdinalIgnoreCase));
}
