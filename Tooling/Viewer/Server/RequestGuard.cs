using Microsoft.AspNetCore.Http;

namespace Porch.Viewer;

/// <summary>Keeps other web sites out. Loopback alone does not, since the user's own browser runs their code.</summary>
internal static class RequestGuard
{
    /// <summary>Why the request is refused, or null if it may pass.</summary>
    public static string? Refusal(HttpContext context)
    {
        // A site that points its own name at 127.0.0.1 shows here. The port is free, so that an SSH tunnel works.
        var host = context.Request.Host;
        if (host.Host.ToLowerInvariant() is not ("127.0.0.1" or "localhost" or "[::1]"))
        {
            return "The viewer answers only to 127.0.0.1 and localhost.";
        }

        // Any site may open a WebSocket to any address, but the browser always says which site did.
        var origin = context.Request.Headers.Origin;
        var needsOrigin = origin.Count > 0 || context.WebSockets.IsWebSocketRequest;
        return needsOrigin && !string.Equals(origin, $"http://{host.Value}", StringComparison.OrdinalIgnoreCase)
            ? "The viewer answers only to its own page."
            : null;
    }
}
