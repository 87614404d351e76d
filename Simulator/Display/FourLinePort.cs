namespace Porch.Simulator;

/// <summary>
/// The ST7789V's 4-line serial interface. D/C is sampled with each byte's last bit. Raising chip select only pauses
/// parameters and pixels, but it ends a reply.
/// </summary>
internal sealed class FourLinePort(
    St7789Chip chip, PanelScan scan, GpioLine dataCommand, BoardWiring wiring, ViolationLog violations, WireTrace trace) : SpiPort
{
    /// <summary>A read cycle of 150 ns.</summary>
    private const int FastestReadHz = 6_666_667;

    private int _replyBits;
    private int _replyBitCount;
    private bool _readWasTooFast;

    public long Bytes { get; private set; }

    public long Transfers { get; private set; }

    public long BusTime { get; private set; }

    protected override void OnSelected(SpiTransfer transfer)
    {
        scan.AdvanceTo(transfer.Start);
        trace.Transfer(transfer.Start, transfer.End, dataCommand.Level, transfer.Sent);
        _readWasTooFast = false;
    }

    protected override void Shift(SpiTransfer transfer, int from, int to)
    {
        while (from < to)
        {
            // A row read at the very moment of a byte's last bit sees that byte.
            var time = transfer.TimeAfterBytes(from + 1);
            scan.AdvanceTo(time - 1);
            var count = 1;
            if (chip.Reply.IsOpen)
            {
                ShiftReply(transfer, from, time);
            }
            else if (dataCommand.Level)
            {
                count = chip.TakesPixels ? Math.Min(to, transfer.BytesBy(scan.NextRead)) - from : 1;
                chip.Data(transfer.Sent.Slice(from, count), time);
            }
            else
            {
                chip.Command(transfer.Sent[from], time);
                (_replyBits, _replyBitCount) = (0, DummyClocks(chip.Current));
            }

            from += count;
        }
    }

    protected override void OnDeselected(SpiTransfer transfer)
    {
        chip.Reply.Close();
        Bytes += transfer.Length;
        Transfers++;
        BusTime += transfer.End - transfer.Start;
    }

    private int DummyClocks(Opcode command) => command switch
    {
        Opcode.ReadId or Opcode.ReadStatus => 1,
        Opcode.ReadScanLine => wiring.Chip.ScanLineDummyClocks,
        Opcode.ReadMemory or Opcode.ReadMemoryContinue => wiring.Chip.MemoryReadDummyClocks,
        _ => 0,
    };

    private void ShiftReply(SpiTransfer transfer, int index, long time)
    {
        if (transfer.Hz > FastestReadHz && !_readWasTooFast)
        {
            _readWasTooFast = true;
            violations.Add(
                ViolationKind.ReadTooFast,
                time,
                $"{(byte)chip.Current:X2}h was read at {transfer.Hz / 1e6} MHz; the limit is 6.67 MHz.");
        }

        if (_replyBitCount < 8)
        {
            (_replyBits, _replyBitCount) = ((_replyBits << 8) | chip.Reply.Next(), _replyBitCount + 8);
        }

        _replyBitCount -= 8;
        if (wiring.MisoWired)
        {
            transfer.Reply[index] = (byte)(_replyBits >> _replyBitCount);
        }
    }
}
