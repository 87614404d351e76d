using System.Runtime.CompilerServices;

namespace Porch.Gallery.Tests;

/// <summary>The files of the checkout.</summary>
internal static class Repository
{
    public static string Root { get; } = FindRoot();

    public static IEnumerable<string> Files(string pattern) => Directory
        .EnumerateFiles(Root, pattern, SearchOption.AllDirectories)
        .Where(path => !Path.GetRelativePath(Root, path).Split(Path.DirectorySeparatorChar).Any(IsGenerated))
        .Order(StringComparer.Ordinal);

    private static bool IsGenerated(string folder) => folder is "bin" or "obj" or "artifacts" or "BenchmarkDotNet.Artifacts";

    private static string FindRoot([CallerFilePath] string thisFile = "") => Path.GetFullPath(Path.Combine(thisFile, "../../.."));
}
