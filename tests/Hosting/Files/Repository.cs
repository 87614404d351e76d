namespace Porch.Hosting.Tests;

/// <summary>Finds the samples and docs that the tests hold to the code.</summary>
internal static class Repository
{
    public static string PathOf(string relative)
    {
        var folder = new DirectoryInfo(AppContext.BaseDirectory);
        while (!File.Exists(Path.Combine(folder.FullName, "Gui.sln")))
        {
            folder = folder.Parent;
        }

        return Path.Combine(folder.FullName, relative);
    }

    public static string Read(string relative) => File.ReadAllText(PathOf(relative));

    /// <summary>The first fenced block of a language in a page of the docs.</summary>
    public static string CodeBlock(string page, string language) => Read(page).Split($"```{language}\n")[1].Split("```")[0];
}
