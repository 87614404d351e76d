using System.Device.Spi;

namespace Porch.Simulator;

/// <summary>An open spidev node: each call is one transfer and one pulse of chip select.</summary>
internal sealed class VirtualSpiDevice(SpiController controller, SpiConnectionSettings settings) : SpiDevice
{
    private readonly SpiConnectionSettings _settings = Copy(settings);
    private bool _disposed;

    public override SpiConnectionSettings ConnectionSettings => Copy(_settings);

    public override void Read(Span<byte> buffer)
    {
        buffer.Clear();
        Transfer(buffer, buffer);
    }

    public override void Write(ReadOnlySpan<byte> buffer) => Transfer(buffer, []);

    public override void TransferFullDuplex(ReadOnlySpan<byte> writeBuffer, Span<byte> readBuffer)
    {
        if (writeBuffer.Length != readBuffer.Length)
        {
            throw new ArgumentException("The write and read buffers must have the same length.", nameof(readBuffer));
        }

        Transfer(writeBuffer, readBuffer);
    }

    protected override void Dispose(bool disposing)
    {
        _disposed = true;
        base.Dispose(disposing);
    }

    private static SpiConnectionSettings Copy(SpiConnectionSettings source) => new(source.BusId, source.ChipSelectLine)
    {
        Mode = source.Mode,
        ClockFrequency = source.ClockFrequency,
        DataBitLength = source.DataBitLength,
        DataFlow = source.DataFlow,
        ChipSelectLineActiveState = source.ChipSelectLineActiveState,
    };

    private static void ReverseBits(Span<byte> bytes)
    {
        foreach (ref var value in bytes)
        {
            var reversed = 0;
            for (var bit = 0; bit < 8; bit++)
            {
                reversed = (reversed << 1) | ((value >> bit) & 1);
            }

            value = (byte)reversed;
        }
    }

    private void Transfer(ReadOnlySpan<byte> sent, Span<byte> reply)
    {
        ObjectDisposedException.ThrowIf(_disposed, this);
        if (_settings.DataFlow == DataFlow.MsbFirst)
        {
            controller.Transfer(_settings, sent, reply);
            return;
        }

        var onWire = sent.ToArray();
        ReverseBits(onWire);
        controller.Transfer(_settings, onWire, reply);
        ReverseBits(reply);
    }
}
