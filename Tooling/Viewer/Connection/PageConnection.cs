using System.Net.WebSockets;
using System.Text;
using System.Threading.Channels;
using Porch.Hosting;

namespace Porch.Viewer;

/// <summary>
/// One page's WebSocket.
/// <list type="number">
/// <item>A change of the glass only sets a flag, so the panel never waits for a browser.</item>
/// <item>One patch is on its way at a time. When the page answers "shown", the next is cut from the glass as it is then,
/// so a slow page skips pictures and always gets the last. The tools' messages wait for that answer too.</item>
/// <item>The figures go out once a second. A page that holds the finger answers them with "hold". One that falls silent has
/// the finger lifted, and one that leaves a patch unanswered for long is dropped.</item>
/// </list>
/// </summary>
internal sealed class PageConnection(
    WebSocket socket, IViewedBoard board, SharedFinger finger, bool allowsControl, TimeProvider time)
{
    public const int MaxMessageBytes = 4096;
    public const int SecondsToLiftFinger = 3;
    public const int SecondsToDropPage = 30;

    private readonly Channel<bool> _wake =
        Channel.CreateBounded<bool>(new BoundedChannelOptions(1) { FullMode = BoundedChannelFullMode.DropWrite });

    private bool _glassChanged = true;
    private bool _figuresDue;
    private volatile bool _awaitingShown;
    private int _secondsAwaiting;
    private int _secondsSilent;

    /// <summary>Serves the page until either side ends it. Returns what to tell the page, if it is still there.</summary>
    public async Task<Farewell?> RunAsync(CancellationToken closing)
    {
        using var ended = CancellationTokenSource.CreateLinkedTokenSource(closing);
        using var tools = board.App is { } app ? new PageTools(app, () => _wake.Writer.TryWrite(true)) : null;
        var input = new PageInput(board, finger, tools, allowsControl);
        board.GlassChanged += OnGlassChanged;
        try
        {
            var second = TimeSpan.FromSeconds(1);
            await using var timer = time.CreateTimer(_ => OnSecond(input, ended), null, second, second);
            var farewells = await Task.WhenAll(
                UntilEitherEndsAsync(token => SendAsync(tools, token), ended),
                UntilEitherEndsAsync(token => ReceiveAsync(input, token), ended));
            return farewells[0] ?? farewells[1];
        }
        finally
        {
            board.GlassChanged -= OnGlassChanged;
            input.LiftFinger();
        }
    }

    private static async Task<Farewell?> UntilEitherEndsAsync(
        Func<CancellationToken, Task<Farewell?>> loop, CancellationTokenSource ended)
    {
        try
        {
            return await loop(ended.Token);
        }
        catch (Exception error) when (Farewell.IsLostConnection(error))
        {
            return null;
        }
        catch (Exception error)
        {
            // The server has no log, and the person who needs to know is looking at the page.
            return new Farewell(WebSocketCloseStatus.InternalServerError, $"The board failed: {error.Message}");
        }
        finally
        {
            await ended.CancelAsync();
        }
    }

    private void OnGlassChanged() => Raise(ref _glassChanged);

    private void Raise(ref bool flag)
    {
        Volatile.Write(ref flag, true);
        _wake.Writer.TryWrite(true);
    }

    // On the timer rather than in the send loop, which is stuck when a page has stopped reading.
    private void OnSecond(PageInput input, CancellationTokenSource ended)
    {
        if (Interlocked.Increment(ref _secondsSilent) == SecondsToLiftFinger)
        {
            input.LiftFinger();
        }

        if (_awaitingShown && Interlocked.Increment(ref _secondsAwaiting) >= SecondsToDropPage)
        {
            ended.Cancel();
        }

        Raise(ref _figuresDue);
    }

    private async Task<Farewell?> SendAsync(PageTools? tools, CancellationToken ended)
    {
        var patches = new PatchEncoder(board);
        var counters = board.Counters;
        await socket.SendAsync(BoardMessages.Hello(board, allowsControl), WebSocketMessageType.Text, endOfMessage: true, ended);
        do
        {
            foreach (var message in _awaitingShown || tools is null ? [] : tools.TakeMessages())
            {
                await socket.SendAsync(message, WebSocketMessageType.Text, endOfMessage: true, ended);
            }

            if (!_awaitingShown && Interlocked.Exchange(ref _glassChanged, false) && patches.Next() is { IsEmpty: false } patch)
            {
                Volatile.Write(ref _secondsAwaiting, 0);
                _awaitingShown = true;
                await socket.SendAsync(patch, WebSocketMessageType.Binary, endOfMessage: true, ended);
            }

            if (Interlocked.Exchange(ref _figuresDue, false))
            {
                (var before, counters) = (counters, board.Counters);
                var figures = BoardMessages.Figures(before, counters);
                await socket.SendAsync(figures, WebSocketMessageType.Text, endOfMessage: true, ended);
            }
        }
        while (await _wake.Reader.ReadAsync(ended));

        return null;
    }

    private async Task<Farewell?> ReceiveAsync(PageInput input, CancellationToken ended)
    {
        var buffer = new byte[MaxMessageBytes + 1];
        var length = 0;
        while (true)
        {
            var part = await socket.ReceiveAsync(buffer.AsMemory(length), ended);
            length += part.Count;
            if (part.MessageType == WebSocketMessageType.Close)
            {
                return new Farewell(WebSocketCloseStatus.NormalClosure, "");
            }

            if (length > MaxMessageBytes)
            {
                return new Farewell(WebSocketCloseStatus.MessageTooBig, $"A message may be up to {MaxMessageBytes} bytes.");
            }

            if (part.EndOfMessage)
            {
                if (part.MessageType != WebSocketMessageType.Text || !TryApply(input, Encoding.UTF8.GetString(buffer, 0, length)))
                {
                    return new Farewell(WebSocketCloseStatus.PolicyViolation, "The app did not understand this page. Reload it.");
                }

                length = 0;
            }
        }
    }

    private bool TryApply(PageInput input, string message)
    {
        Volatile.Write(ref _secondsSilent, 0);
        if (message == "shown")
        {
            _awaitingShown = false;
            _wake.Writer.TryWrite(true);
        }

        return message is "shown" or "hold" || input.TryApply(message);
    }
}
