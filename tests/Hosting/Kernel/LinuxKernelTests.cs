using Porch.Drivers;

namespace Porch.Hosting.Tests;

public sealed class LinuxKernelTests : IDisposable
{
    private static readonly NodeAdvice Advice = new("video", "Make it.");

    private readonly LinuxKernel _kernel = new();
    private readonly string _folder = Directory.CreateTempSubdirectory().FullName;

    public void Dispose() => Directory.Delete(_folder, recursive: true);

    [LinuxFact]
    public void A_file_is_read_written_and_mapped()
    {
        string path = Path.Combine(_folder, "größe");
        File.WriteAllText(path, "12345\n");
        using (var file = KernelFile.Open(_kernel, path, FileAccess.ReadWrite, Advice))
        {
            file.Write("ab");
            file.Map(4);
            file.Memory[3] = (byte)'z';
        }

        Assert.Equal("ab3z5", KernelFile.ReadText(_kernel, path));
        Assert.Equal(["größe"], _kernel.List(_folder));
    }

    [LinuxFact]
    public void Failures_carry_their_cause()
    {
        string path = Path.Combine(_folder, "fb0");
        Assert.Equal($"{path} does not exist. Make it.", Assert.Throws<KernelException>(() => Open()).Message);
        Assert.Equal(-(int)Errno.NoSuchFile, _kernel.WatchFolder(path));
        Assert.Empty(_kernel.List(path));

        File.WriteAllText(path, "text");
        using var file = Open();
        Assert.Contains("cannot be used as a framebuffer",
            Assert.Throws<KernelException>(() => FramebufferMode.Read(file, nint.Size, default)).Message);
        Assert.Contains("cannot be mapped", Assert.Throws<KernelException>(() => file.Map(4)).Message);

        KernelFile Open() => KernelFile.Open(_kernel, path, FileAccess.Read, Advice);
    }

    [LinuxFact]
    public void Poll_sleeps_until_a_file_is_readable_and_ends_when_disposed()
    {
        using var watch = new KernelFile(_kernel, _kernel.WatchFolder(_folder), _folder);
        using var turns = new System.Collections.Concurrent.BlockingCollection<int>();
        using (_kernel.Poll(Turn))
        {
            Assert.Equal(-(int)Errno.TryAgain, Next());
            Directory.CreateDirectory(Path.Combine(_folder, "event0"));

            // A loop that spun would have had more empty turns before this one.
            Assert.True(Next() > 0);
        }

        Assert.Empty(turns);

        int Next() => turns.TryTake(out int read, TimeSpan.FromSeconds(30)) ? read : throw new TimeoutException();

        int[] Turn()
        {
            turns.Add(watch.Read(new byte[256]));
            return [watch.Number];
        }
    }
}
