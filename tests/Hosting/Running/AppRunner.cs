using System.Text.Json;

namespace Porch.Hosting.Tests;

/// <summary>Runs apps as their command line would, with their files in a folder of its own.</summary>
internal sealed class AppRunner : IDisposable
{
    private readonly DirectoryInfo _folder = Directory.CreateTempSubdirectory("porch-");
    private readonly StringWriter _output = new();
    private readonly StringWriter _errors = new();

    public string Output => _output.ToString();

    public string Errors => _errors.ToString();

    public JsonElement Report => JsonDocument.Parse(File.ReadAllText(PathOf("report.json"))).RootElement;

    public string PathOf(string name) => Path.Combine(_folder.FullName, name);

    public string Write(string name, string text)
    {
        File.WriteAllText(PathOf(name), text);
        return PathOf(name);
    }

    public Picture ReadPicture(string name) => Picture.FromPng(File.OpenRead(PathOf(name)));

    /// <summary>Words of <paramref name="commandLine"/> that start with @ are files in the folder.</summary>
    public async Task<int> RunAsync(string commandLine, Action<PorchApp> build)
    {
        var args = commandLine.Split(' ', StringSplitOptions.RemoveEmptyEntries)
            .Select(word => word[0] == '@' ? PathOf(word[1..]) : word);
        await using var app = new PorchApp([.. args], _output, _errors);
        build(app);
        return await app.RunInProcessAsync().WaitAsync(TimeSpan.FromMinutes(2));
    }

    public void Dispose()
    {
        _folder.Delete(recursive: true);
        _output.Dispose();
        _errors.Dispose();
    }
}
