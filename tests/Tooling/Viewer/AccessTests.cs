using System.Net;
using Porch.Hosting;

namespace Porch.Viewer.Tests;

/// <summary>The rule for other addresses is checked as a decision alone: no socket here is anywhere but on 127.0.0.1.</summary>
public class AccessTests
{
    [Theory]
    [InlineData("0.0.0.0")]
    [InlineData("::")]
    [InlineData("192.0.2.1")]
    [InlineData("::ffff:192.0.2.1")]
    public void Any_address_but_loopback_needs_a_token(string address)
    {
        var refusal = Assert.Throws<PorchConfigurationException>(() => Decide($"--listen {address}", token: ""));

        Assert.Contains("needs a token", refusal.Message);
        Assert.Equal(IPAddress.Parse(address), Decide($"--listen {address}", RunningApp.Token).Address);
    }

    [Theory]
    [InlineData("--port 0", true)]
    [InlineData("--listen localhost", true)]
    [InlineData("--listen ::1", true)]
    [InlineData("--device b.json --mirror", false)]
    [InlineData("--device b.json --mirror --allow-control", true)]
    public void Loopback_needs_none_and_only_hardware_starts_view_only(string flags, bool allowsControl)
    {
        var access = Decide(flags, token: null);

        Assert.True(IPAddress.IsLoopback(access.Address));
        Assert.Equal(allowsControl, access.AllowsControl);
    }

    [Theory]
    [InlineData("0123456789abcdef0123456789abcde")]
    [InlineData("0123456789abcdef 0123456789abcdef")]
    [InlineData("0123456789abcdef0123456789abcdeé")]
    public void An_unfit_token_is_refused_and_not_quoted(string token)
    {
        var refusal = Assert.Throws<PorchConfigurationException>(() => Decide("--port 0", token));

        Assert.StartsWith("PORCH_VIEWER_TOKEN: a token is 32 to 256", refusal.Message);
        Assert.DoesNotContain("0123", refusal.Message);
    }

    [Theory]
    [InlineData(null)]
    [InlineData("")]
    [InlineData("0123456789abcdef0123456789abcdeF")]
    [InlineData(RunningApp.Token + "0")]
    public async Task Only_the_token_reaches_the_board(string? offered)
    {
        var board = new FakeBoard();
        await using var viewer = new BrowserViewer(new SteppedTime());
        var address = await viewer.StartAsync(board, Decide("--port 0", RunningApp.Token), default);
        using var stranger = new FakePage();

        await stranger.ConnectAsync(address, $"http://{address.Authority}", offered);
        await stranger.SendAsync("key enter");

        Assert.Equal(Site.NeedsToken, await stranger.ReadCloseAsync());
        Assert.Equal(0, board.Copies);
        using var owner = await FakePage.OpenAsync(address, RunningApp.Token);
        await owner.SendAsync("key tab");
        await board.ExpectAsync("key tab");
    }

    private static ViewerAccess Decide(string flags, string token) =>
        ViewerAccess.From(CommandLine.Parse(flags.Split(' ')), name => name == "PORCH_VIEWER_TOKEN" ? token : null);
}
