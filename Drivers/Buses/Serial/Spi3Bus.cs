using System.Buffers.Binary;
using Porch.Rendering;

namespace Porch.Drivers;

/// <summary>
/// 3-line SPI: 9-bit words whose first bit is D/C. Most SPI controllers send only bytes, so eight words are packed into nine.
/// The filler is NOP (all zeros), which would end a stream of data: it goes only before a command and after the last data.
/// </summary>
internal sealed class Spi3Bus(SpiLink spi) : IDisplayBus
{
    private const int WordBits = 9;
    private const int GroupWords = 8;
    private const int GroupBytes = 9;
    private const ulong DataFlag = 0x100;

    private readonly byte[] _packed = new byte[Math.Max(1, spi.BufferSize / GroupBytes) * GroupBytes];

    public BusCost NominalCost => spi.CostOf(WordBits, MaxWords) with { ByteGroup = GroupWords };

    public bool CanRead => spi.CanRead;

    private int MaxWords => _packed.Length / GroupBytes * GroupWords;

    public void Open() => spi.SettleClock(nop: PackCommand(0));

    public void WriteCommand(byte command) => spi.Write(PackCommand(command));

    public void WriteData(ReadOnlySpan<byte> data)
    {
        for (int sent = 0; sent < data.Length; sent += MaxWords)
        {
            spi.Write(PackData(data.Slice(sent, Math.Min(MaxWords, data.Length - sent))));
        }
    }

    public void Read(byte command, int serialDummyClocks, Span<byte> answer) =>
        spi.Exchange(PackCommand(command), serialDummyClocks, answer);

    public void Dispose() => spi.Dispose();

    private Span<byte> PackCommand(byte command)
    {
        var group = _packed.AsSpan(0, GroupBytes);
        group.Clear();
        group[^1] = command;
        return group;
    }

    private Span<byte> PackData(ReadOnlySpan<byte> data)
    {
        int length = 0;
        for (int first = 0; first < data.Length; first += GroupWords, length += GroupBytes)
        {
            // Seven words and the last one's D/C bit fill 64 bits, which leaves that word's value a byte of its own.
            var words = data.Slice(first, Math.Min(GroupWords, data.Length - first));
            ulong bits = 0;
            for (int i = 0; i < GroupWords - 1; i++)
            {
                bits = (bits << WordBits) | (i < words.Length ? DataFlag | words[i] : 0);
            }

            bool isFull = words.Length == GroupWords;
            BinaryPrimitives.WriteUInt64BigEndian(_packed.AsSpan(length), (bits << 1) | (isFull ? 1UL : 0));
            _packed[length + GroupBytes - 1] = isFull ? words[^1] : default;
        }

        return _packed.AsSpan(0, length);
    }
}
