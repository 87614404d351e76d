using PuppeteerSharp;

namespace Porch.Browser.Tests;

/// <summary>One headless Chromium for a class of tests. It can reach 127.0.0.1 and nothing else.</summary>
public sealed class Chromium : IAsyncLifetime
{
    private static readonly string[] ProgramNames = ["chromium", "chromium-browser", "google-chrome"];

    private IBrowser _browser;

    /// <summary>The monitor's scale. A viewport's emulated scale would not do: it lays out as if the scale were 1.</summary>
    internal double PixelRatio { get; init; } = 1;

    public async Task InitializeAsync()
    {
        string[] flags =
        [
            "--disable-gpu", "--disable-quic", "--no-first-run", "--disable-background-networking", "--disable-component-update",
            "--disable-sync", "--no-proxy-server", "--host-resolver-rules=\"MAP * ~NOTFOUND, EXCLUDE 127.0.0.1\"",
            "--window-size=1201,941", FormattableString.Invariant($"--force-device-scale-factor={PixelRatio}"),

            // Chromium will not start as root with its sandbox on.
            .. Environment.IsPrivilegedProcess ? ["--no-sandbox"] : Array.Empty<string>(),
        ];
        _browser = await Puppeteer.LaunchAsync(new() { ExecutablePath = Find(), Args = flags, DefaultViewport = null });
    }

    public async Task DisposeAsync()
    {
        if (_browser is not null)
        {
            await _browser.DisposeAsync();
        }
    }

    internal async Task<ViewerTab> OpenAsync(Uri address, ViewPortOptions emulated = null, string status = "Live")
    {
        var tab = new ViewerTab(await _browser.NewPageAsync());
        if (emulated is not null)
        {
            await tab.Page.SetViewportAsync(emulated);
        }

        await tab.Page.GoToAsync(address.ToString());
        await tab.WaitForTextAsync("#status", status);
        return tab;
    }

    private static string Find() =>
        Environment.GetEnvironmentVariable("CHROMIUM")
        ?? (Environment.GetEnvironmentVariable("PATH") ?? "").Split(Path.PathSeparator)
            .SelectMany(folder => ProgramNames.Select(name => Path.Combine(folder, name)))
            .FirstOrDefault(File.Exists)
        ?? throw new FileNotFoundException("Chromium is not on PATH. Install it, or set CHROMIUM to its path.");
}
