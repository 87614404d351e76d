using System.Net;
using System.Net.Sockets;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Connections;
using Microsoft.AspNetCore.Hosting;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;
using Porch.Hosting;

namespace Porch.Viewer;

/// <summary>Serves a board to browsers.</summary>
/// <param name="time">Paces the figures and the checks for a silent page.</param>
/// <param name="usualPort">Tried first when no port is asked for.</param>
internal sealed class BrowserViewer(TimeProvider time, int usualPort = BrowserViewer.UsualPort) : IViewer
{
    public const int UsualPort = 5789;

    private const int AnyPort = 0;
    private const int SparePorts = 10;
    private const int MaxConnections = 64;
    private static readonly TimeSpan StopPatience = TimeSpan.FromSeconds(1);

    private volatile Site? _site;
    private WebApplication? _server;

    public async Task<Uri> StartAsync(IViewedBoard board, ViewerAccess access, CancellationToken cancellation)
    {
        if (_site is not null)
        {
            throw new InvalidOperationException("A viewer is started only once.");
        }

        _site = new Site(board, access, time);

        // The spare ports are tried in order, so that a restarted app comes back where its page waits.
        int[] ports = access.Port is { } asked ? [asked] : [.. Enumerable.Range(usualPort, 1 + SparePorts), AnyPort];
        for (int i = 0; _server is null; i++)
        {
            try
            {
                _server = await ListenAsync(new IPEndPoint(access.Address, ports[i]), cancellation);
            }
            catch (PorchConfigurationException) when (i < ports.Length - 1)
            {
                // On to the next.
            }
        }

        return new Uri(_server.Urls.Single());
    }

    public async Task ShowAsync(IViewedBoard board)
    {
        var last = _site ?? throw new InvalidOperationException("The viewer has not been started.");
        _site = new Site(board, last.Access, time);
        await last.DisposeAsync();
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

    private async Task<WebApplication> ListenAsync(IPEndPoint place, CancellationToken cancellation)
    {
        var server = Build(place);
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

            var message = error.InnerException is AddressInUseException
                ? $"use port {place.Port}: another program has it. Choose another with --port, or --port 0 for any free one"
                : $"listen on {place}: {error.Message.TrimEnd('.')}. Check --listen and --port";
            throw new PorchConfigurationException($"The viewer cannot {message}.", error);
        }
    }

    // The empty builder reads no environment variables or appsettings, and logs nowhere.
    private WebApplication Build(IPEndPoint place)
    {
        var builder = WebApplication.CreateEmptyBuilder(new() { ContentRootPath = AppContext.BaseDirectory });
        builder.Services.AddSingleton<IHostLifetime>(new QuietLifetime());
        builder.WebHost.UseKestrelCore().ConfigureKestrel(kestrel =>
        {
            kestrel.Listen(place);
            kestrel.AddServerHeader = false;
            kestrel.Limits.MaxConcurrentConnections = MaxConnections;
            kestrel.Limits.MaxConcurrentUpgradedConnections = MaxConnections;
            kestrel.Limits.MaxRequestBodySize = 0;
        });

        var server = builder.Build();

        // The figures already show that a connection lives, so there are no pings.
        server.UseWebSockets(new WebSocketOptions { KeepAliveInterval = TimeSpan.Zero });
        server.Run(context => _site!.AnswerAsync(context));
        return server;
    }
}
