using System.Device.Spi;
using Porch.Rendering;

namespace Porch.Drivers;

/// <summary>4-line SPI: clock, data, chip select, and a D/C pin that is low for commands. It owns what it is given.</summary>
/// <param name="writer">The device at the write clock.</param>
/// <param name="reader">The same node at the slower read clock; null if the panel's data output is not wired.</param>
/// <param name="dataCommand">The D/C pin.</param>
/// <param name="maxTransferBytes">spidev's buffer size: it refuses anything longer.</param>
/// <param name="transferCost">The time that each transfer takes besides its bits.</param>
internal sealed class Spi4Bus(SpiDevice writer, SpiDevice? reader, OutputPin dataCommand, int maxTransferBytes, long transferCost)
    : IDisplayBus
{
    /// <summary>The ST7789V's read cycle is 150 ns (6.67 MHz); this leaves room for long wires.</summary>
    public const int ReadClockHz = 2_000_000;

    private const int BitsPerByte = 8;

    public BusCost NominalCost { get; } =
        new(transferCost, (double)BitsPerByte * Nanos.Second / writer.ConnectionSettings.ClockFrequency, maxTransferBytes);

    public bool CanRead => reader is not null;

    public void Open() => dataCommand.Open(isHigh: false);

    public void WriteCommand(byte command)
    {
        dataCommand.Set(isHigh: false);
        writer.Write([command]);
    }

    public void WriteData(ReadOnlySpan<byte> data)
    {
        // Raising chip select between whole bytes only pauses the stream.
        for (int sent = 0; sent < data.Length; sent += maxTransferBytes)
        {
            dataCommand.Set(isHigh: true);
            writer.Write(data.Slice(sent, Math.Min(maxTransferBytes, data.Length - sent)));
        }
    }

    public void Read(byte command, int serialDummyClocks, Span<byte> answer)
    {
        if (reader is null)
        {
            throw new InvalidOperationException("The panel's data output is not wired, so it cannot be read.");
        }

        // Chip select must stay low from the command to the end of the answer, so it is all one transfer.
        var (skipped, shift) = Math.DivRem(BitsPerByte + serialDummyClocks, BitsPerByte);
        int length = skipped + answer.Length + (shift == 0 ? 0 : 1);
        Span<byte> sent = stackalloc byte[length], received = stackalloc byte[length + 1];
        sent[0] = command;
        dataCommand.Set(isHigh: false);
        reader.TransferFullDuplex(sent, received[..length]);
        for (int i = 0; i < answer.Length; i++)
        {
            answer[i] = (byte)((received[skipped + i] << shift) | (received[skipped + i + 1] >> (BitsPerByte - shift)));
        }
    }

    public void Dispose()
    {
        writer.Dispose();
        reader?.Dispose();
        dataCommand.Dispose();
    }
}
