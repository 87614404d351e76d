using Porch.Rendering;

namespace Porch.Drivers;

/// <summary>The 8080 bus, 8 or 16 bits wide: the chip takes a word each time WR rises. It owns the port.</summary>
/// <param name="port">What drives the lines.</param>
/// <param name="pinout">Which lines.</param>
/// <param name="writeCycle">The shortest time from one word to the next, in nanoseconds.</param>
/// <param name="clock">The app's clock.</param>
internal sealed class ParallelBus(IParallelPort port, ParallelPinout pinout, double writeCycle, IClock clock) : IDisplayBus
{
    /// <summary>Each half of a read. The slowest in the sheets is 460 ns: RD low, on the LMT028DHHFWL-NEA's memory.</summary>
    private const long ReadPhase = Nanos.Microsecond;

    /// <summary>The bus has no limit of its own. This one bounds the buffers.</summary>
    private const int MaxTransferWords = 16_384;

    private StrobePace _pace;
    private bool _isListening;

    public BusCost NominalCost { get; private set; }

    public bool CanRead => pinout.Read is not null;

    public int PixelWordBytes { get; } = pinout.Data.Count / 8;

    public void Open()
    {
        port.Open();
        _pace = StrobePace.Measure(port, pinout.Write, writeCycle, clock);
        int perWord = port.StepsPerPut - 1 + _pace.Low + _pace.High, perTransfer = _pace.High + (pinout.Select is null ? 0 : 2);
        NominalCost = new BusCost((long)Math.Ceiling(perTransfer * _pace.Step), perWord * _pace.Step, MaxTransferWords)
        {
            ClocksPerByte = 0,
        };
    }

    public void WriteCommand(byte command)
    {
        Begin(isData: false);
        Strobe(command);
        End();
    }

    public void WriteData(ReadOnlySpan<byte> data) => Write(data, wordBytes: 1);

    public void WritePixels(ReadOnlySpan<byte> data) => Write(data, PixelWordBytes);

    public void Read(byte command, int serialDummyClocks, Span<byte> answer) => Read(command, answer, wordBytes: 1);

    public void ReadPixels(byte command, int serialDummyClocks, Span<byte> answer) => Read(command, answer, PixelWordBytes);

    public void Dispose() => port.Dispose();

    private void Write(ReadOnlySpan<byte> data, int wordBytes)
    {
        if (data.IsEmpty)
        {
            return;
        }

        Begin(isData: true);
        for (int i = 0; i < data.Length; i += wordBytes)
        {
            Strobe(wordBytes == 1 ? data[i] : (data[i] << 8) | data[i + 1]);
        }

        End();
    }

    private void Read(byte command, Span<byte> answer, int wordBytes)
    {
        int readPin = pinout.Read ?? throw new InvalidOperationException("RD is not wired, so the panel cannot be read.");
        Begin(isData: false);
        Strobe(command);
        port.Set(pinout.DataCommand, isHigh: true, _pace.High);
        _isListening = true;
        port.Listen(true);

        // The first strobe of every read is a dummy.
        for (int i = -wordBytes; i < answer.Length; i += wordBytes)
        {
            port.Set(readPin, isHigh: false);
            clock.Pause(ReadPhase);
            int word = port.Get();
            port.Set(readPin, isHigh: true);
            clock.Pause(ReadPhase);
            if (i >= 0)
            {
                answer[i] = (byte)(word >> (8 * (wordBytes - 1)));
                answer[i + wordBytes - 1] = (byte)word;
            }
        }

        StopListening();
        End();
    }

    private void StopListening()
    {
        port.Listen(false);
        _isListening = false;
    }

    private void Begin(bool isData)
    {
        if (_isListening)
        {
            // A read failed part-way, and the chip may still be driving the data lines.
            port.Set(pinout.Read!.Value, isHigh: true);
            StopListening();
        }

        if (pinout.Select is { } select)
        {
            port.Set(select, isHigh: false);
        }

        port.Set(pinout.DataCommand, isData, _pace.High);
    }

    private void End()
    {
        if (pinout.Select is { } select)
        {
            port.Set(select, isHigh: true);
        }
    }

    private void Strobe(int word)
    {
        port.Put(word);
        port.Set(pinout.Write, isHigh: false, _pace.Low - 1);
        port.Set(pinout.Write, isHigh: true, _pace.High);
    }
}
