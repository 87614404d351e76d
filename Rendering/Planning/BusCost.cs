namespace Porch.Rendering;

/// <summary>What a display's bus charges, in nanoseconds.</summary>
/// <param name="PerTransfer">For each transfer, whatever its length.</param>
/// <param name="PerByte">For each byte.</param>
/// <param name="MaxTransferBytes">The longest transfer.</param>
internal readonly record struct BusCost(long PerTransfer, double PerByte, int MaxTransferBytes)
{
    private const int BytesPerPixel = 2;
    private const int RangeBytes = 4;
    private const int ScrollStartBytes = 2;
    private const int ScrollAreaBytes = 6;

    /// <summary>Touch is read between transfers, so none may hold the bus much longer than this.</summary>
    private const long LongestTransfer = 2500 * Nanos.Microsecond;

    public double PerPixel => PerByte * BytesPerPixel;

    public int PixelsPerTransfer => (int)Math.Max(1, Math.Min(MaxTransferBytes, LongestTransfer / PerByte) / BytesPerPixel);

    /// <summary>Setting a window's columns, or its rows.</summary>
    public long SetRange => Command(RangeBytes);

    /// <summary>The command that starts a window's pixels.</summary>
    public long BeginPixels => Transfer(1);

    public long SetScrollStart => Command(ScrollStartBytes);

    public long SetScrollArea => Command(ScrollAreaBytes);

    /// <summary>One transfer of <paramref name="count"/> pixels.</summary>
    public long Pixels(int count) => Transfer(count * BytesPerPixel);

    private long Command(int parameterBytes) => Transfer(1) + Transfer(parameterBytes);

    private long Transfer(int bytes) => PerTransfer + (long)Math.Ceiling(bytes * PerByte);
}
