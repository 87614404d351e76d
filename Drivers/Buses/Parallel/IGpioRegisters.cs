namespace Porch.Drivers;

/// <summary>The GPIO register block of a Raspberry Pi 0 to 4.</summary>
internal interface IGpioRegisters : IDisposable
{
    /// <summary>One 32-bit store, at a byte offset.</summary>
    void Write(int offset, uint value);

    /// <summary>The same store several times over. The bus is paced by its speed, so no store may ever be quicker.</summary>
    void Repeat(int offset, uint value, int times)
    {
        for (int i = 0; i < times; i++)
        {
            Write(offset, value);
        }
    }
}
