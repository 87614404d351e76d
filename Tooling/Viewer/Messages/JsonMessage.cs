using System.Buffers;
using System.Text.Json;
using Porch.Layout;

namespace Porch.Viewer;

/// <summary>Writes a JSON message for a page.</summary>
internal static class JsonMessage
{
    public static byte[] Write(string kind, Action<Utf8JsonWriter> writeFields)
    {
        var buffer = new ArrayBufferWriter<byte>();
        using var json = new Utf8JsonWriter(buffer);
        json.WriteStartObject();
        json.WriteString("kind", kind);
        writeFields(json);
        json.WriteEndObject();
        json.Flush();
        return buffer.WrittenSpan.ToArray();
    }

    public static void WriteList<T>(this Utf8JsonWriter json, string name, IEnumerable<T> items, Action<T> writeItem)
    {
        json.WriteStartArray(name);
        foreach (var item in items)
        {
            writeItem(item);
        }

        json.WriteEndArray();
    }

    public static void WriteObjects<T>(this Utf8JsonWriter json, string name, IEnumerable<T> items, Action<T> writeFields) =>
        json.WriteList(name, items, item =>
        {
            json.WriteStartObject();
            writeFields(item);
            json.WriteEndObject();
        });

    /// <summary>As [x, y, width, height].</summary>
    public static void WriteRectValue(this Utf8JsonWriter json, Rect area)
    {
        json.WriteStartArray();
        foreach (int number in (ReadOnlySpan<int>)[area.X, area.Y, area.Width, area.Height])
        {
            json.WriteNumberValue(number);
        }

        json.WriteEndArray();
    }
}
