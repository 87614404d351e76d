using System.Buffers.Binary;
using System.Net.WebSockets;
using System.Text;
using System.Text.Json;
using Porch.Layout;

namespace Porch.Viewer.Tests;

/// <summary>Speaks the page's side of the WebSocket, one message at a time.</summary>
internal sealed class FakePage : IDisposable
{
    private readonly byte[] _buffer = new byte[1 << 20];

    public ClientWebSocket Socket { get; } = new();

    public JsonElement Hello { get; private set; }

    /// <summary>What the patches so far add up to, as 0xRRGGBBAA.</summary>
    public uint[] Canvas { get; private set; }

    public async Task ConnectAsync(Uri address, string origin, string token = null)
    {
        if (token is not null)
        {
            Socket.Options.AddSubProtocol("porch");
            Socket.Options.AddSubProtocol($"token.{Convert.ToHexString(Encoding.UTF8.GetBytes(token))}");
        }

        Socket.Options.Proxy = null;
        Socket.Options.CollectHttpResponseDetails = true;
        Socket.Options.SetRequestHeader("Origin", origin);
        await Socket.ConnectAsync(new Uri($"ws://{address.Authority}/board"), default);
    }

    /// <summary>Reads the greeting and the first picture, which it does not yet answer.</summary>
    public async Task GreetAsync()
    {
        Hello = await ReadJsonAsync("hello");
        Canvas = new uint[Hello.GetProperty("width").GetInt32() * Hello.GetProperty("height").GetInt32()];
        await ReadPatchAsync();
    }

    public async Task SendAsync(params string[] messages)
    {
        foreach (var message in messages)
        {
            await Socket.SendAsync(Encoding.UTF8.GetBytes(message), WebSocketMessageType.Text, true, default);
        }
    }

    public async Task<JsonElement> ReadJsonAsync(string kind)
    {
        var message = JsonElement.Parse((await ReadAsync(WebSocketMessageType.Text)).Span);
        Assert.Equal(kind, message.GetProperty("kind").GetString());
        return message;
    }

    public static async Task<FakePage> OpenAsync(Uri address, string token = null)
    {
        var page = new FakePage();
        await page.ConnectAsync(address, $"http://{address.Authority}", token);
        await page.GreetAsync();
        await page.SendAsync("shown");
        return page;
    }

    /// <summary>Goes on as a browser does until a message of that kind comes.</summary>
    public async Task<JsonElement> AwaitAsync(string kind)
    {
        JsonElement message = default;
        await FollowAsync(
            () => message.ValueKind != default && message.GetProperty("kind").GetString() == kind, each => message = each);
        return message;
    }

    /// <summary>Goes on as a browser does, drawing and answering patches, until the condition holds.</summary>
    public async Task FollowAsync(Func<bool> condition, Action<JsonElement> read = null)
    {
        for (var patience = Task.Delay(FakeBoard.Patience); !condition();)
        {
            Assert.False(patience.IsCompleted, "What the test waits for never came.");
            var (type, message) = await ReadAnyAsync();
            if (type == WebSocketMessageType.Binary)
            {
                Draw(message);
                await SendAsync("shown");
            }
            else if (type == WebSocketMessageType.Text)
            {
                read?.Invoke(JsonElement.Parse(message.Span));
            }
        }
    }

    public async Task<Rect> ReadPatchAsync() => Draw(await ReadAsync(WebSocketMessageType.Binary));

    private Rect Draw(Memory<byte> patch)
    {
        int Field(int index) => BinaryPrimitives.ReadUInt16LittleEndian(patch.Span[(2 * index)..]);
        var (left, top, width, height) = (Field(0), Field(1), Field(2), Field(3));
        Assert.Equal(8 + (4 * width * height), patch.Length);
        var stride = Hello.GetProperty("width").GetInt32();
        for (var index = 0; index < width * height; index++)
        {
            var pixel = BinaryPrimitives.ReadUInt32BigEndian(patch.Span[(8 + (4 * index))..]);
            Canvas[((top + (index / width)) * stride) + left + (index % width)] = pixel;
        }

        return new Rect(left, top, width, height);
    }

    public async Task<WebSocketCloseStatus?> ReadCloseAsync()
    {
        await ReadAsync(WebSocketMessageType.Close);
        await Socket.CloseOutputAsync(WebSocketCloseStatus.NormalClosure, "", default);
        return Socket.CloseStatus;
    }

    public void Dispose() => Socket.Dispose();

    private async Task<Memory<byte>> ReadAsync(WebSocketMessageType expected)
    {
        var (type, message) = await ReadAnyAsync();
        Assert.Equal(expected, type);
        return message;
    }

    private async Task<(WebSocketMessageType Type, Memory<byte> Message)> ReadAnyAsync()
    {
        using var patience = new CancellationTokenSource(FakeBoard.Patience);
        var length = 0;
        ValueWebSocketReceiveResult part;
        do
        {
            part = await Socket.ReceiveAsync(_buffer.AsMemory(length), patience.Token);
            length += part.Count;
        }
        while (!part.EndOfMessage);

        return (part.MessageType, _buffer.AsMemory(0, length));
    }
}
