using System.Net.WebSockets;
using Microsoft.AspNetCore.Http;
using Porch.Hosting;

namespace Porch.Viewer;

/// <summary>Answers each request with a refusal, a file of the page, or a connection to the board.</summary>
internal sealed class Site(IViewedBoard board, ViewerAccess access, TimeProvider time) : IAsyncDisposable
{
    public const int MaxPages = 8;

    /// <summary>"Try again later", from the IANA registry of WebSocket close codes.</summary>
    public const WebSocketCloseStatus Busy = (WebSocketCloseStatus)1013;

    /// <summary>Codes from 4000 are an application's own. This one echoes HTTP's 401.</summary>
    public const WebSocketCloseStatus NeedsToken = (WebSocketCloseStatus)4401;

    /// <summary>A page needs one of its subprotocols accepted, and its token is not to be sent back.</summary>
    private const string Protocol = "porch";

    private readonly RequestGuard _guard = new(access.Token);
    private readonly SharedFinger _finger = new(board);
    private readonly SemaphoreSlim _seats = new(MaxPages);
    private readonly CancellationTokenSource _closing = new();

    public ViewerAccess Access => access;

    public async Task AnswerAsync(HttpContext context)
    {
        if (_guard.Refusal(context) is { } refusal)
        {
            context.Response.StatusCode = StatusCodes.Status403Forbidden;
            context.Response.ContentType = "text/plain";
            await context.Response.WriteAsync(refusal);
        }
        else if (context.WebSockets.IsWebSocketRequest && context.Request.Path == "/board")
        {
            var protocol = context.WebSockets.WebSocketRequestedProtocols.Contains(Protocol) ? Protocol : null;
            using var socket = await context.WebSockets.AcceptWebSocketAsync(protocol);

            // A refusal by HTTP would be hidden from the page, which could then not ask for the token.
            var farewell = _guard.TokenRefusal(context) is { } cause ? new Farewell(NeedsToken, cause) : await SeatAsync(socket);
            if (farewell is not null)
            {
                await farewell.SendAsync(socket, _closing.Token);
            }
        }
        else
        {
            await PageFiles.SendAsync(context);
        }
    }

    /// <summary>Ends every connection. Taking all the seats waits for them, and keeps latecomers from the board.</summary>
    public async ValueTask DisposeAsync()
    {
        if (_closing.IsCancellationRequested)
        {
            return;
        }

        await _closing.CancelAsync();
        for (var seat = 0; seat < MaxPages; seat++)
        {
            await _seats.WaitAsync();
        }
    }

    private async Task<Farewell?> SeatAsync(WebSocket socket)
    {
        if (!_seats.Wait(0))
        {
            return new Farewell(Busy, $"{MaxPages} pages already show this board. Close one of them.");
        }

        try
        {
            return await new PageConnection(socket, board, _finger, access.AllowsControl, time).RunAsync(_closing.Token);
        }
        finally
        {
            _seats.Release();
        }
    }
}
