using System.Buffers;
using System.Net;
using Microsoft.AspNetCore.Http;
using Porch.Hosting;

namespace Porch.Viewer;

/// <summary>Keeps strangers and other web sites out. Loopback alone does not, as the user's browser runs their code.</summary>
internal sealed class RequestGuard(ViewerToken? token)
{
    /// <summary>The token comes as a subprotocol, the one header that a page can set. An address would be logged.</summary>
    private const string TokenPrefix = "token.";

    /// <summary>Why the request is refused, or null if it may pass.</summary>
    public string? Refusal(HttpContext context)
    {
        // A site that points its own name at 127.0.0.1 shows here. The port is free, so that an SSH tunnel works.
        // With a token the name is free too, as such a site does not have the token.
        var host = context.Request.Host;
        if (token is null && !IsLoopback(host.Host))
        {
            return "The viewer answers only to 127.0.0.1 and localhost.";
        }

        // Any site may open a WebSocket to any address, but the browser always says which site did.
        var origin = context.Request.Headers.Origin;
        bool IsOwn(string scheme) => string.Equals(origin, $"{scheme}://{host.Value}", StringComparison.OrdinalIgnoreCase);
        var needsOrigin = origin.Count > 0 || context.WebSockets.IsWebSocketRequest;
        return needsOrigin && !IsOwn("http") && !IsOwn("https") ? "The viewer answers only to its own page." : null;
    }

    /// <summary>Why a WebSocket may not reach the board, or null if it may.</summary>
    public string? TokenRefusal(HttpContext context)
    {
        if (token is null)
        {
            return null;
        }

        var protocols = context.WebSockets.WebSocketRequestedProtocols;
        if (protocols.FirstOrDefault(each => each.StartsWith(TokenPrefix, StringComparison.Ordinal)) is not { } offer)
        {
            return "This viewer needs its token.";
        }

        Span<byte> offered = stackalloc byte[ViewerToken.MaxLength];
        var status = Convert.FromHexString(offer.AsSpan(TokenPrefix.Length), offered, out _, out int length);
        return status == OperationStatus.Done && token.Matches(offered[..length]) ? null : "That is not this viewer's token.";
    }

    private static bool IsLoopback(string host) =>
        host.Equals("localhost", StringComparison.OrdinalIgnoreCase)
        || (IPAddress.TryParse(host, out var address) && IPAddress.IsLoopback(address));
}
