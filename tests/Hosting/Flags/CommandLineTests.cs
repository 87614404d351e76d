namespace Porch.Hosting.Tests;

public class CommandLineTests
{
    [Theory]
    [InlineData("", "Browser")]
    [InlineData("--device b.json", "Hardware")]
    [InlineData("--device b.json --simulate", "Browser")]
    [InlineData("--device b.json --headless", "Headless")]
    [InlineData("--HEADLESS", "Headless")]
    public void The_flags_choose_the_mode(string line, string mode) => Assert.Equal(mode, Parse(line).Mode.ToString());

    [Fact]
    public void Every_flag_reaches_its_own_property()
    {
        var expected = new RunOptions
        {
            DevicePath = "B.json",
            Simulate = true,
            Port = 8080,
            Updates = 3,
            ScriptPath = "s.txt",
            PngPath = "a=b.png",
            ReportPath = "r.json",
            TracePath = "t.jsonl",
        };
        Assert.Equal(expected, Parse(
            "--device B.json --simulate --port=8080 --updates 3 --script s.txt --png=a=b.png --report r.json --trace t.jsonl"));
    }

    [Theory]
    [InlineData("--help")]
    [InlineData("--nonsense -h")]
    public void Help_wins_over_mistakes(string line) => Assert.True(Parse(line).Help);

    [Theory]
    [InlineData("--hedless", "Unknown flag \"--hedless\". Did you mean --headless? --help lists the flags.")]
    [InlineData("-port 80", "Unknown flag \"-port\". Did you mean --port?")]
    [InlineData("--xyzzy", "Unknown flag \"--xyzzy\". --help lists the flags.")]
    [InlineData("board.json", "Unexpected argument \"board.json\". Did you mean --device FILE?")]
    [InlineData("--png", "--png needs a value: --png FILE.")]
    [InlineData("--png --headless", "--png needs a value")]
    [InlineData("--png= a.png", "--png needs a value")]
    [InlineData("--headless=false", "--headless takes no value.")]
    [InlineData("--port 1 --port 2", "--port is given twice.")]
    [InlineData("--port 70000", "--port must be from 0 to 65535, not \"70000\".")]
    [InlineData("--updates -1", "--updates must be from 1 to")]
    [InlineData("--updates many", "--updates must be a whole number, not \"many\".")]
    [InlineData("--headless --port 80", "--port is for the browser")]
    [InlineData("--device b.json --png a.png", "--png needs the virtual board, but --device alone runs the real one. Add")]
    [InlineData("--device b.json --trace t", "--trace needs the virtual board")]
    [InlineData("--device b.json --port 80", "--port needs the viewer, which is off on real hardware. Add --mirror.")]
    [InlineData("--device b.json --allow-control", "--allow-control needs the viewer")]
    [InlineData("--mirror", "--mirror is for real hardware")]
    [InlineData("--device b.json --simulate --allow-control", "--allow-control is for real hardware")]
    [InlineData("--headless --token-file t", "--token-file is for the browser")]
    [InlineData("--listen 8080", "--listen must be an IP address without a port")]
    [InlineData("--listen [::1]:80", "--listen must be an IP address without a port")]
    [InlineData("--listen panel.test", "--listen must be an IP address without a port")]
    [InlineData("--headless --device b.json --report ./b.json", "--device and --report name the same file")]
    public void A_mistake_is_named(string line, string message) =>
        Assert.StartsWith(message, Assert.Throws<PorchConfigurationException>(() => Parse(line)).Message);

    [Fact]
    public void The_usage_text_and_the_manual_name_every_flag() => Assert.All(CommandLine.Flags, flag =>
    {
        Assert.Contains($"  {flag.Name} ", CommandLine.Usage);
        Assert.Contains(flag.Name, Repository.Read("docs/flags.md"));
    });

    private static RunOptions Parse(string line) => CommandLine.Parse(line.Split(' ', StringSplitOptions.RemoveEmptyEntries));
}
