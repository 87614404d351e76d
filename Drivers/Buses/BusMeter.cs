using Porch.Rendering;

namespace Porch.Drivers;

/// <summary>
/// Times a bus. The cost of a system call differs from board to board, and a clock divider often gives less than
/// was asked for. It sends data, so the controller must be expecting pixels that will not be shown.
/// </summary>
internal static class BusMeter
{
    private const int ShortTransfers = 31;
    private const int LongTransfers = 7;

    /// <summary>A whole number of pixels in every format.</summary>
    private const int WholePixelBytes = 6;

    private const int LongestBytes = 1024 * WholePixelBytes;

    public static BusCost Measure(IDisplayBus bus, IClock clock)
    {
        var nominal = bus.NominalCost;
        int shortBytes = WholePixelBytes * nominal.ByteGroup;
        byte[] zeros = new byte[Math.Max(2, Math.Min(nominal.MaxTransferBytes, LongestBytes) / shortBytes) * shortBytes];
        long brief = QuickestTime(bus, clock, zeros.AsSpan(0, shortBytes), ShortTransfers);
        long lengthy = QuickestTime(bus, clock, zeros, LongTransfers);
        double perByte = Math.Max(nominal.PerByte, (double)(lengthy - brief) / (zeros.Length - shortBytes));
        return nominal with { PerByte = perByte, PerTransfer = Math.Max(0, brief - (long)(shortBytes * perByte)) };
    }

    /// <summary>A board is at its busiest as it boots, and being pre-empted only ever makes a transfer look slower.</summary>
    private static long QuickestTime(IDisplayBus bus, IClock clock, ReadOnlySpan<byte> data, int count)
    {
        long quickest = long.MaxValue;
        for (int i = 0; i < count; i++)
        {
            long start = clock.Now;
            bus.WriteData(data);
            quickest = Math.Min(quickest, clock.Now - start);
        }

        return quickest;
    }
}
