using System.Runtime.InteropServices;

namespace Porch.Drivers;

/// <summary>The registers as /dev/gpiomem maps them, which needs no root. It owns the file.</summary>
internal sealed class MappedGpioRegisters : IGpioRegisters
{
    public const string Path = "/dev/gpiomem";

    private const int BlockSize = 4096;

    private readonly KernelFile _file;

    public MappedGpioRegisters(KernelFile file)
    {
        _file = file;
        try
        {
            file.Map(BlockSize);
        }
        catch
        {
            file.Dispose();
            throw;
        }
    }

    // Volatile, so that a store repeated to pass time is never merged with the one before.
    public void Write(int offset, uint value) => Volatile.Write(ref MemoryMarshal.AsRef<uint>(_file.Memory[offset..]), value);

    public void Dispose() => _file.Dispose();
}
