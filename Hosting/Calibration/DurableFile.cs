using System.Runtime.InteropServices;

namespace Porch.Hosting;

/// <summary>Changes a file so that a power cut at any moment leaves the old content or the new, whole.</summary>
internal static partial class DurableFile
{
    private const int ReadOnly = 0;

    /// <summary>Writes beside the file, syncs, renames over it, and syncs the folder. Missing folders are made.</summary>
    public static void Replace(string path, ReadOnlySpan<byte> content)
    {
        path = Resolve(path);
        string folder = Path.GetDirectoryName(path)!, draft = path + ".new";
        CreateFolder(folder);
        using (var file = new FileStream(draft, FileMode.Create, FileAccess.Write, FileShare.None, bufferSize: 0))
        {
            try
            {
                file.Write(content);
                file.Flush(flushToDisk: true);
            }
            catch
            {
                File.Delete(draft);
                throw;
            }
        }

        File.Move(draft, path, overwrite: true);
        Sync(folder);
    }

    /// <summary>Renames the file by adding a suffix, and a number if that name is taken. Returns the new name.</summary>
    public static string SetAside(string path, string suffix)
    {
        path = Resolve(path);
        string aside = path + suffix;
        for (int number = 2; Path.Exists(aside); number++)
        {
            aside = FormattableString.Invariant($"{path}{suffix}-{number}");
        }

        File.Move(path, aside);
        Sync(Path.GetDirectoryName(path)!);
        return aside;
    }

    // A read-only root often holds a link to a writable partition, and the link must stay.
    private static string Resolve(string path) =>
        new FileInfo(path).LinkTarget is null ? path : File.ResolveLinkTarget(path, returnFinalTarget: true)!.FullName;

    private static void CreateFolder(string folder)
    {
        if (!Directory.Exists(folder) && Path.GetDirectoryName(folder) is { } parent)
        {
            CreateFolder(parent);
            Directory.CreateDirectory(folder);
            Sync(parent);
        }
    }

    // .NET cannot open a folder. Some file systems cannot sync one, which is no reason to call the write a failure.
    private static void Sync(string folder)
    {
        if (OperatingSystem.IsLinux() && Open(folder, ReadOnly) is >= 0 and var descriptor)
        {
            _ = FileSync(descriptor);
            _ = Close(descriptor);
        }
    }

    [LibraryImport("libc", EntryPoint = "open", StringMarshalling = StringMarshalling.Utf8)]
    private static partial int Open(string path, int flags);

    [LibraryImport("libc", EntryPoint = "fsync")]
    private static partial int FileSync(int descriptor);

    [LibraryImport("libc", EntryPoint = "close")]
    private static partial int Close(int descriptor);
}
