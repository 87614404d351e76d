using System.Runtime.CompilerServices;

namespace Porch;

/// <summary>The files of the checkout: the samples, docs and projects that tests hold to the code.</summary>
internal static class Repository
{
    public static string Root { get; } = FindRoot();

    public static string PathOf(string relative) => Path.Combine(Root, relative);

    public static string Read(string relative) => File.ReadAllText(PathOf(relative));

    /// <summary>The first fenced block of a language in a page of the docs.</summary>
    public static string CodeBlock(string page, string language) => Read(page).Split($"```{language}\n")[1].Split("```")[0];

    public static IEnumerable<string> Files(string pattern) => Directory
        .EnumerateFiles(Root, pattern, SearchOption.AllDirectories)
        .Where(path => !Path.GetRelativePath(Root, path).Split(Path.DirectorySeparatorChar).Any(IsGenerated))
        .Order(StringComparer.Ordinal);

    private static bool IsGenerated(string folder) => folder is "bin" or "obj" or "artifacts" or "BenchmarkDotNet.Artifacts";

    private static string FindRoot([CallerFilePath] string thisFile = "") => Path.GetFullPath(Path.Combine(thisFile, "../../.."));
}
