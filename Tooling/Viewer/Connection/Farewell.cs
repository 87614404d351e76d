using System.Net.WebSockets;
using System.Text.Unicode;

namespace Porch.Viewer;

/// <summary>Why a connection is being closed. The page shows the reason.</summary>
internal sealed record Farewell(WebSocketCloseStatus Status, string Reason)
{
    // RFC 6455, section 5.5: a control frame holds 125 bytes, and the status takes two.
    private const int MaxReasonBytes = 123;

    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(1);

    public async Task SendAsync(WebSocket socket, CancellationToken cancellation)
    {
        using var patience = CancellationTokenSource.CreateLinkedTokenSource(cancellation);
        patience.CancelAfter(Patience);
        try
        {
            Utf8.FromUtf16(Reason, new byte[MaxReasonBytes], out var charsThatFit, out _);
            await socket.CloseAsync(Status, Reason[..charsThatFit], patience.Token);
        }
        catch (Exception error) when (IsLostConnection(error))
        {
            // Nobody is left to tell.
        }
    }

    public static bool IsLostConnection(Exception error) =>
        error is WebSocketException or OperationCanceledException or IOException;
}
