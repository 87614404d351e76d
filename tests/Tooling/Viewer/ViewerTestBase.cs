namespace Porch.Viewer.Tests;

/// <summary>Gives each test its own viewer, on a free loopback port, showing a fake board.</summary>
public abstract class ViewerTestBase : IAsyncLifetime
{
    private readonly List<FakePage> _pages = [];

    private protected FakeBoard Board { get; } = new();

    private protected SteppedTime Time { get; } = new();

    private protected BrowserViewer Viewer { get; private set; }

    private protected Uri Address { get; private set; }

    private protected string Origin => $"http://{Address.Authority}";

    public async Task InitializeAsync()
    {
        Viewer = new BrowserViewer(Time);
        Address = await Viewer.StartAsync(Board, new(port: 0), default);
    }

    public async Task DisposeAsync()
    {
        _pages.ForEach(page => page.Dispose());
        await Viewer.DisposeAsync();
    }

    private protected async Task<FakePage> OpenPageAsync()
    {
        var page = new FakePage();
        _pages.Add(page);
        await page.ConnectAsync(Address, Origin);
        await page.GreetAsync();
        return page;
    }
}
