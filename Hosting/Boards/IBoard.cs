using System.Device.Gpio;
using System.Device.Spi;

namespace Porch.Hosting;

/// <summary>The computer that the chips are wired to, real or virtual. The drivers cannot tell which.</summary>
internal interface IBoard : IDisposable
{
    GpioController Gpio { get; }

    /// <summary>The most bytes that one SPI transfer may carry.</summary>
    int SpiBufferSize { get; }

    /// <summary>What a transfer costs besides its bits, in nanoseconds, or null if that has to be measured.</summary>
    long? KnownTransferCost { get; }

    SpiDevice OpenSpi(SpiConnectionSettings settings);
}
