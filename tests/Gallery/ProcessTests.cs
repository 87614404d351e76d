using System.Diagnostics;

namespace Porch.Gallery.Tests;

/// <summary>The gallery as a program.</summary>
public class ProcessTests
{
    private static readonly TimeSpan Patience = TimeSpan.FromMinutes(2);

    [Fact]
    public async Task It_lists_its_pages_one_a_line()
    {
        var (code, output, _) = await FinishAsync(Start("--list-pages"));

        Assert.Equal(0, code);
        Assert.Equal(Pages.All.Select(page => page.Name), output.Split(['\r', '\n'], StringSplitOptions.RemoveEmptyEntries));
    }

    [Theory]
    [InlineData("--page", "widgets/nothing", "There is no page")]
    [InlineData("--updates", "many", "--updates")]
    public async Task A_bad_flag_exits_with_2(string flag, string value, string cause)
    {
        var (code, _, errors) = await FinishAsync(Start("--headless", flag, value));

        Assert.Equal(2, code);
        Assert.Contains(cause, errors);
    }

    [UnixTheory]
    [InlineData("INT")]
    [InlineData("TERM")]
    public async Task A_signal_puts_the_panel_to_sleep_and_exits_with_0(string signal)
    {
        string trace = Path.GetTempFileName();
        var gallery = Start("--port", "0", "--trace", trace);
        Assert.Contains("http://127.0.0.1:", await gallery.StandardOutput.ReadLineAsync().WaitAsync(Patience));

        using var kill = Process.Start("sh", ["-c", $"kill -{signal} {gallery.Id}"]);
        var (code, _, errors) = await FinishAsync(gallery);

        Assert.Equal((0, ""), (code, errors));
        Assert.EndsWith(
            "\"dc\":0,\"hex\":\"10\"}", File.ReadLines(trace).Last(line => line.Contains("hex", StringComparison.Ordinal)));
        File.Delete(trace);
    }

    private static Process Start(params string[] args) => Process.Start(
        new ProcessStartInfo("dotnet", [typeof(Pages).Assembly.Location, .. args])
        {
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        });

    private static async Task<(int Code, string Output, string Errors)> FinishAsync(Process process)
    {
        using (process)
        {
            try
            {
                string[] streams = await Task.WhenAll(
                    process.StandardOutput.ReadToEndAsync(), process.StandardError.ReadToEndAsync()).WaitAsync(Patience);
                await process.WaitForExitAsync();
                return (process.ExitCode, streams[0], streams[1]);
            }
            finally
            {
                process.Kill();
            }
        }
    }

    private sealed class UnixTheoryAttribute : TheoryAttribute
    {
        public override string Skip => OperatingSystem.IsWindows() ? "Windows has no such signals." : null;
    }
}
