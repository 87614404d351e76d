using System.Buffers;
using System.Text.Json;
using Porch.Hosting;

namespace Porch.Viewer;

/// <summary>The JSON messages that go to a page.</summary>
internal static class BoardMessages
{
    public static ReadOnlyMemory<byte> Hello(IViewedBoard board) => Write("hello", json =>
    {
        json.WriteNumber("width", board.Size.Width);
        json.WriteNumber("height", board.Size.Height);
        json.WriteString("description", board.Description);
    });

    /// <summary>Rates over the time between two readings, and totals as of the later one.</summary>
    public static ReadOnlyMemory<byte> Figures(BoardCounters before, BoardCounters now) => Write("figures", json =>
    {
        var seconds = (now.Elapsed - before.Elapsed).TotalSeconds;
        double Rate(double amount) => seconds > 0 ? Math.Round(amount / seconds, 4) : 0;

        json.WriteNumber("updatesPerSecond", Rate(now.Updates - before.Updates));
        json.WriteNumber("busLoad", Rate((now.BusTime - before.BusTime).TotalSeconds));
        json.WriteNumber("refreshes", now.Refreshes);
        json.WriteNumber("tornRefreshes", now.TornRefreshes);
        json.WriteNumber("oversizedUpdates", now.OversizedUpdates);
        json.WriteNumber("violations", now.Violations);
    });

    private static ReadOnlyMemory<byte> Write(string kind, Action<Utf8JsonWriter> writeFields)
    {
        var buffer = new ArrayBufferWriter<byte>();
        using var json = new Utf8JsonWriter(buffer);
        json.WriteStartObject();
        json.WriteString("kind", kind);
        writeFields(json);
        json.WriteEndObject();
        json.Flush();
        return buffer.WrittenMemory;
    }
}
