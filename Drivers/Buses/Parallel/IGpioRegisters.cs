namespace Porch.Drivers;

/// <summary>The GPIO register block of a Raspberry Pi 0 to 4.</summary>
internal interface IGpioRegisters : IDisposable
{
    /// <summary>One 32-bit store, at a byte offset.</summary>
    void Write(int offset, uint value);
}
