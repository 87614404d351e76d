namespace Porch.Simulator;

/// <summary>The ST7789V's 4-line serial interface. D/C is sampled with each byte's last bit.</summary>
internal sealed class FourLinePort(
    St7789Chip chip, PanelScan scan, GpioLine dataCommand, BoardWiring wiring, ViolationLog violations, WireTrace trace)
    : SerialPort(chip, wiring, violations)
{
    protected override void OnSelected(SpiTransfer transfer)
    {
        scan.AdvanceTo(transfer.Start);
        trace.Transfer(transfer.Start, transfer.End, dataCommand.Level, transfer.Sent);
    }

    protected override void Shift(SpiTransfer transfer, int from, int to)
    {
        while (from < to)
        {
            // A row read at the very moment of a byte's last bit sees that byte.
            var time = transfer.TimeAfterBytes(from + 1);
            scan.AdvanceTo(time - 1);
            var count = 1;
            if (Chip.Reply.IsOpen)
            {
                transfer.Reply[from] = (byte)ShiftReply(8, transfer.Hz, time);
            }
            else if (dataCommand.Level)
            {
                count = Chip.TakesPixels ? Math.Min(to, transfer.BytesBy(scan.NextRead)) - from : 1;
                Chip.Data(transfer.Sent.Slice(from, count), time);
            }
            else
            {
                Command(transfer.Sent[from], time);
            }

            from += count;
        }
    }
}
