using System.Net;
using System.Net.Sockets;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Connections;
using Microsoft.AspNetCore.Hosting;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;
using Porch.Hosting;

namespace Porch.Viewer;

/// <summary>Serves a virtual board to browsers on this machine.</summary>
/// <param name="time">Paces the figures and the checks for a silent page.</param>
/// <param name="usualPort">Tried first when no port is asked for.</param>
internal sealed class BrowserViewer(TimeProvider time, int usualPort = BrowserViewer.UsualPort) : IViewer
{
    public const int UsualPort = 5789;

    private const int AnyPort = 0;
    private const int MaxConnections = 64;
    private static readonly TimeSpan StopPatience = TimeSpan.FromSeconds(1);

    private Site? _site;
    private WebApplication? _server;

    public async Task<Uri> StartAsync(IViewedBoard board, int? port, CancellationToken cancellation)
    {
        if (_site is not null)
        {
            throw new InvalidOperationException("A viewer is started only once.");
        }

        _site = new Site(board, time);
        try
        {
            _server = await ListenAsync(_site, port ?? usualPort, cancellation);
        }
        catch (PorchConfigurationException) when (port is null)
        {
            _server = await ListenAsync(_site, AnyPort, cancellation);
        }

        return new Uri(_server.Urls.Single());
    }

    public async ValueTask DisposeAsync()
    {
        if (_site is not null)
        {
            await _site.DisposeAsync();
        }

        if (Interlocked.Exchange(ref _server, null) is { } server)
        {
            using var patience = new CancellationTokenSource(StopPatience);
            await server.StopAsync(patience.Token);
            await server.DisposeAsync();
        }
    }

    private static async Task<WebApplication> ListenAsync(Site site, int port, CancellationToken cancellation)
    {
        var server = Build(site, port);
        try
        {
            await server.StartAsync(cancellation);
            return server;
        }
        catch (Exception error)
        {
            await server.DisposeAsync();
            if (error is not (IOException or SocketException))
            {
                throw;
            }

            var cause = error.InnerException is AddressInUseException ? "another program has it" : error.Message;
            throw new PorchConfigurationException(
                $"The viewer cannot use port {port}: {cause}. Choose another with --port, or --port 0 for any free one.", error);
        }
    }

    // The empty builder reads no environment variables or appsettings, and logs nowhere.
    private static WebApplication Build(Site site, int port)
    {
        var builder = WebApplication.CreateEmptyBuilder(new() { ContentRootPath = AppContext.BaseDirectory });
        builder.Services.AddSingleton<IHostLifetime>(new QuietLifetime());
        builder.WebHost.UseKestrelCore().ConfigureKestrel(kestrel =>
        {
            kestrel.Listen(IPAddress.Loopback, port);
            kestrel.AddServerHeader = false;
            kestrel.Limits.MaxConcurrentConnections = MaxConnections;
            kestrel.Limits.MaxConcurrentUpgradedConnections = MaxConnections;
            kestrel.Limits.MaxRequestBodySize = 0;
        });

        var server = builder.Build();

        // The figures already show that a connection lives, so there are no pings.
        server.UseWebSockets(new WebSocketOptions { KeepAliveInterval = TimeSpan.Zero });
        server.Run(site.AnswerAsync);
        return server;
    }
}
