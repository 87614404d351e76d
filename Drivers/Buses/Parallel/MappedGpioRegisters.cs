using System.Runtime.CompilerServices;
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

    public void Write(int offset, uint value) => Repeat(offset, value, times: 1);

    // Optimised from the first call: timed as the JIT first compiles it, a store would seem ten times slower than it becomes.
    [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]
    public void Repeat(int offset, uint value, int times)
    {
        ref uint register = ref MemoryMarshal.AsRef<uint>(_file.Memory[offset..]);
        for (int i = 0; i < times; i++)
        {
            // Volatile, so that it is never merged with the one before.
            Volatile.Write(ref register, value);
        }
    }

    public void Dispose() => _file.Dispose();
}
