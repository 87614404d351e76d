using System.Globalization;

namespace Porch.Simulator;

/// <summary>Writes the display's wire as JSON Lines. Callers report events in time order.</summary>
internal sealed class WireTrace
{
    private readonly char[] _text = new char[1024];

    public TextWriter? Writer { get; set; }

    /// <summary>Lets a port that collects its transfer strobe by strobe write it out first, which keeps the time order.</summary>
    public Action? BeforeEvent { get; set; }

    public void Reset(long time) => Event(time, "reset", 1);

    public void Tearing(long time, bool level) => Event(time, "te", level ? 1 : 0);

    public void Update(long time, long number) => Event(time, "update", number);

    public void Transfer(long start, long end, bool isData, ReadOnlySpan<byte> bytes)
    {
        if (Writer is null)
        {
            return;
        }

        _text.AsSpan().TryWrite(
            CultureInfo.InvariantCulture, $"{{\"t\":{start},\"end\":{end},\"dc\":{(isData ? 1 : 0)},\"hex\":\"", out var length);
        Writer.Write(_text, 0, length);
        while (!bytes.IsEmpty)
        {
            var count = Math.Min(bytes.Length, _text.Length / 2);
            Convert.TryToHexStringLower(bytes[..count], _text, out length);
            Writer.Write(_text, 0, length);
            bytes = bytes[count..];
        }

        Writer.Write("\"}\n");
    }

    private void Event(long time, string name, long value)
    {
        if (Writer is not null)
        {
            BeforeEvent?.Invoke();
            _text.AsSpan().TryWrite(CultureInfo.InvariantCulture, $"{{\"t\":{time},\"{name}\":{value}}}\n", out var length);
            Writer.Write(_text, 0, length);
        }
    }
}
