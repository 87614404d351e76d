using System.Net.WebSockets;
using Microsoft.AspNetCore.Http;
using Porch.Hosting;

namespace Porch.Viewer;

/// <summary>Answers each request with a refusal, a file of the page, or a connection to the board.</summary>
internal sealed class Site(IViewedBoard board, TimeProvider time) : IAsyncDisposable
{
    public const int MaxPages = 8;

    /// <summary>"Try again later", from the IANA registry of WebSocket close codes.</summary>
    public const WebSocketCloseStatus Busy = (WebSocketCloseStatus)1013;

    private readonly SharedFinger _finger = new(board);
    private readonly SemaphoreSlim _seats = new(MaxPages);
    private readonly CancellationTokenSource _closing = new();

    public async Task AnswerAsync(HttpContext context)
    {
        if (RequestGuard.Refusal(context) is { } refusal)
        {
            context.Response.StatusCode = StatusCodes.Status403Forbidden;
            context.Response.ContentType = "text/plain";
            await context.Response.WriteAsync(refusal);
        }
        else if (context.WebSockets.IsWebSocketRequest && context.Request.Path == "/board")
        {
            using var socket = await context.WebSockets.AcceptWebSocketAsync();
            if (await SeatAsync(socket) is { } farewell)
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
            return await new PageConnection(socket, board, _finger, time).RunAsync(_closing.Token);
        }
        finally
        {
            _seats.Release();
        }
    }
}
