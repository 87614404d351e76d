using System.Net;
using System.Net.WebSockets;
using Porch.Hosting;

namespace Porch.Viewer.Tests;

public class ServerTests : ViewerTestBase
{
    [Theory]
    [InlineData("/", "text/html")]
    [InlineData("/viewer.js", "text/javascript")]
    [InlineData("/viewer.css", "text/css")]
    [InlineData("/icon.svg", "image/svg+xml")]
    public async Task The_page_is_served_under_a_strict_policy(string path, string type)
    {
        using var response = await RequestAsync(HttpMethod.Get, path);

        Assert.Equal(type, response.Content.Headers.ContentType.MediaType);
        Assert.NotEmpty(await response.Content.ReadAsStringAsync());
        var policy = Assert.Single(response.Headers.GetValues("Content-Security-Policy"));
        Assert.StartsWith("default-src 'none'; script-src 'self';", policy);
    }

    [Theory]
    [InlineData("HEAD", "/", HttpStatusCode.OK)]
    [InlineData("POST", "/", HttpStatusCode.MethodNotAllowed)]
    [InlineData("GET", "/absent.js", HttpStatusCode.NotFound)]
    [InlineData("GET", "/Porch.Viewer.dll", HttpStatusCode.NotFound)]
    [InlineData("GET", "/board", HttpStatusCode.NotFound)]
    public async Task Nothing_else_is_served(string method, string path, HttpStatusCode status)
    {
        using var response = await RequestAsync(new HttpMethod(method), path);
        Assert.Equal(status, response.StatusCode);
    }

    // Only the header changes: every request goes to this test's own viewer.
    [Theory]
    [InlineData("LocalHost:8000", HttpStatusCode.OK)]
    [InlineData("site.test", HttpStatusCode.Forbidden)]
    [InlineData("localhost.site.test", HttpStatusCode.Forbidden)]
    public async Task The_Host_header_must_name_loopback(string host, HttpStatusCode status)
    {
        using var response = await RequestAsync(HttpMethod.Get, "/", host);
        Assert.Equal(status, response.StatusCode);
    }

    [Theory]
    [InlineData("http://site.test")]
    [InlineData("http://127.0.0.1:1")]
    [InlineData("null")]
    [InlineData(null)]
    public async Task The_Origin_header_of_a_connection_must_be_the_page(string? origin)
    {
        using var page = new FakePage();

        await Assert.ThrowsAsync<WebSocketException>(() => page.ConnectAsync(Address, origin));

        Assert.Equal(HttpStatusCode.Forbidden, page.Socket.HttpStatusCode);
    }

    [Fact]
    public async Task One_page_too_many_is_told_why_and_gets_in_when_another_leaves()
    {
        var pages = await Task.WhenAll(Enumerable.Range(0, Site.MaxPages).Select(_ => OpenPageAsync()));
        using var extra = new FakePage();
        await extra.ConnectAsync(Address, Origin);

        Assert.Equal(Site.Busy, await extra.ReadCloseAsync());
        Assert.Equal("8 pages already show this board. Close one of them.", extra.Socket.CloseStatusDescription);

        await pages[0].Socket.CloseAsync(WebSocketCloseStatus.NormalClosure, "", default);
        Assert.NotEmpty((await OpenPageAsync()).Canvas);
    }

    [Fact]
    public async Task A_port_that_was_asked_for_and_is_taken_is_refused()
    {
        await using var second = new BrowserViewer(Time);

        var error = await Assert.ThrowsAsync<PorchConfigurationException>(
            () => second.StartAsync(Board, new(Address.Port), default));

        Assert.StartsWith($"The viewer cannot use port {Address.Port}: another program has it. Choose another", error.Message);
    }

    [Fact]
    public async Task The_usual_port_is_used_when_free_and_passed_over_when_taken()
    {
        await using var whileTaken = new BrowserViewer(Time, usualPort: Address.Port);
        Assert.NotEqual(Address, await whileTaken.StartAsync(Board, new(null), default));

        await Viewer.DisposeAsync();
        await using var whenFree = new BrowserViewer(Time, usualPort: Address.Port);
        Assert.Equal(Address, await whenFree.StartAsync(Board, new(null), default));
    }

    [Fact]
    public async Task It_listens_on_127_0_0_1_whatever_the_environment_says()
    {
        string[] variables = ["ASPNETCORE_URLS", "DOTNET_URLS", "Kestrel__Endpoints__Http__Url"];
        Array.ForEach(variables, name => Environment.SetEnvironmentVariable(name, "http://127.0.0.2:0"));
        Environment.SetEnvironmentVariable("ASPNETCORE_PREFERHOSTINGURLS", "true");
        try
        {
            await using var viewer = new BrowserViewer(Time);
            Assert.Equal("127.0.0.1", (await viewer.StartAsync(Board, new(0), default)).Host);
        }
        finally
        {
            Array.ForEach([.. variables, "ASPNETCORE_PREFERHOSTINGURLS"], name => Environment.SetEnvironmentVariable(name, null));
        }
    }

    private async Task<HttpResponseMessage> RequestAsync(HttpMethod method, string path, string host = null)
    {
        using var client = new HttpClient(new SocketsHttpHandler { UseProxy = false });
        using var request = new HttpRequestMessage(method, new Uri(Address, path));
        request.Headers.Host = host;
        return await client.SendAsync(request);
    }
}
