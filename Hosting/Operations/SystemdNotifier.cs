using System.Globalization;
using System.Net.Sockets;
using System.Text;
using Microsoft.Extensions.Logging;

namespace Porch.Hosting;

/// <summary>
/// Tells systemd that the app is ready once the first picture has been sent, and feeds its watchdog from a timer of the UI
/// loop, so that a stuck handler gets the service restarted. The protocol is that of sd_notify(3): lines in datagrams.
/// </summary>
internal sealed partial class SystemdNotifier : IDisposable
{
    private readonly Socket _socket = new(AddressFamily.Unix, SocketType.Dgram, ProtocolType.Unspecified) { Blocking = false };
    private readonly UnixDomainSocketEndPoint _manager;
    private readonly ILogger _log;
    private bool _hasWarned;

    private SystemdNotifier(string address, ILogger log) =>
        (_manager, _log) = (new UnixDomainSocketEndPoint(address[0] == '@' ? $"\0{address[1..]}" : address), log);

    /// <summary>Call it before the session starts. Null unless systemd started the app and listens.</summary>
    public static SystemdNotifier? Attach(Session session, Func<string, string?> environment, ILogger log)
    {
        if (environment("NOTIFY_SOCKET") is not ['/' or '@', _, ..] address)
        {
            return null;
        }

        var notifier = new SystemdNotifier(address, log);
        session.Updates.Ended += _ =>
        {
            if (session.Updates.Total == 1)
            {
                notifier.Send("READY=1");
            }
        };
        if (WatchdogTimeout(environment) is { } timeout)
        {
            session.Tree.Timers.Every(timeout / 2, () => notifier.Send("WATCHDOG=1"));
        }

        return notifier;
    }

    public void Dispose()
    {
        Send("STOPPING=1");
        _socket.Dispose();
    }

    private static TimeSpan? WatchdogTimeout(Func<string, string?> environment) =>
        long.TryParse(environment("WATCHDOG_USEC"), CultureInfo.InvariantCulture, out long microseconds) && microseconds > 0
        && (environment("WATCHDOG_PID") is not { } watched
            || watched == Environment.ProcessId.ToString(CultureInfo.InvariantCulture))
            ? TimeSpan.FromMicroseconds(Math.Min(microseconds, TimeSpan.MicrosecondsPerDay))
            : null;

    private void Send(string message)
    {
        try
        {
            _socket.SendTo(Encoding.ASCII.GetBytes(message), _manager);
        }
        catch (SocketException failure) when (!_hasWarned)
        {
            _hasWarned = true;
            LogUnreachable(_log, failure.Message);
        }
        catch (Exception failure) when (failure is SocketException or ObjectDisposedException)
        {
            // Said once already, or the app is stopping.
        }
    }

    [LoggerMessage(LogLevel.Warning, "systemd cannot be notified: {Cause}")]
    private static partial void LogUnreachable(ILogger log, string cause);
}
