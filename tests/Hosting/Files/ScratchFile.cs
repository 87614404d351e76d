namespace Porch.Hosting.Tests;

/// <summary>A temporary file with the given bytes.</summary>
internal sealed class ScratchFile : IDisposable
{
    public ScratchFile(byte[] bytes) => File.WriteAllBytes(Path, bytes);

    public string Path { get; } = System.IO.Path.GetTempFileName();

    public void Dispose() => File.Delete(Path);
}
