using System.Text;

namespace Porch.Hosting.Tests;

public class ScriptTests
{
    [Fact]
    public void Every_step_is_read_with_its_line()
    {
        var text = "# A demo\r\ntap 10 20\r\n\r\n  TAP \"25 °C\"  # why\r\ndrag 1 2 3 4 250\r\nkey Page-Up\r\nturn -3\r\n"
            + "wait 40\r\npng Shot.png\r\nfault te-lost";
        using var file = new ScratchFile([.. Encoding.Unicode.Preamble, .. Encoding.Unicode.GetBytes(text)]);

        ScriptStep[] expected =
        [
            new TapStep(new(10, 20)) { At = new(file.Path, 2) },
            new TapTextStep("25 °C") { At = new(file.Path, 4) },
            new DragStep(new(1, 2), new(3, 4), TimeSpan.FromMilliseconds(250)) { At = new(file.Path, 5) },
            new KeyStep("page-up") { At = new(file.Path, 6) },
            new TurnStep(-3) { At = new(file.Path, 7) },
            new WaitStep(TimeSpan.FromMilliseconds(40)) { At = new(file.Path, 8) },
            new PngStep("Shot.png") { At = new(file.Path, 9) },
            new FaultStep("te-lost") { At = new(file.Path, 10) },
        ];
        Assert.Equal(expected, Script.Load(file.Path));
    }

    [Theory]
    [InlineData("""tap "Channel #1" # first""", "Channel #1")]
    [InlineData("""tap "3.5\" disk" """, "3.5\" disk")]
    [InlineData("""tap "a\\" """, "a\\")]
    [InlineData("""tap "C:\data" """, "C:\\data")]
    [InlineData("""tap"7" """, "7")]
    [InlineData("tap “Save as”", "Save as")]
    public void Quoted_text_is_kept_whole(string line, string text) =>
        Assert.Equal(text, Assert.IsType<TapTextStep>(Assert.Single(Script.Parse(line, "s"))).Text);

    [Theory]
    [InlineData("tap 10 20", "\tTap\u00A010,  20#here")]
    [InlineData("tap 10 20", "tap \"10\" \"20\"")]
    [InlineData("tap 10 20", "tap 10px 20.0")]
    [InlineData("wait 1500", "wait 1.5 s")]
    [InlineData("wait 1500", "wait 1,5s")]
    [InlineData("wait 7200000", "wait 2 h")]
    [InlineData("drag 1 2 3 4 500", "drag 1, 2, 3, 4, 500 ms")]
    [InlineData("turn 2", "turn +2")]
    [InlineData("png a.png", "png a.png# done")]
    public void Other_spellings_give_the_same_step(string usual, string other) =>
        Assert.Equal(Assert.Single(Script.Parse(usual, "s")), Assert.Single(Script.Parse(other, "s")));

    [Theory]
    [InlineData("tpa 1 2", "unknown step \"tpa\". Did you mean \"tap\"?")]
    [InlineData("tap Output", "cannot read \"tap Output\". Write: tap X Y, or tap \"Text\".")]
    [InlineData("tap Save as", "cannot read \"tap Save as\". Write: tap X Y, or tap \"Text\".")]
    [InlineData("tap \"\"", "cannot read")]
    [InlineData("tap \"Output", "the closing quote is missing.")]
    [InlineData("tap 1 2 3", "cannot read")]
    [InlineData("tap -1 2", "X of tap must be from 0 to 9999, not \"-1\".")]
    [InlineData("tap 1 2.5", "Y of tap must be a whole number")]
    [InlineData("drag 40 250 200", "cannot read \"drag 40 250 200\". Write: drag X1 Y1 X2 Y2 MS.")]
    [InlineData("drag 1 2 3 4 5 600", "MS of drag must be a time")]
    [InlineData("wait -5", "MS of wait must be from 0")]
    [InlineData("wait 1,500", "MS of wait: \"1,500\" can be read two ways.")]
    [InlineData("wait soon", "MS of wait must be a time")]
    [InlineData("png my shot.png", "cannot read")]
    [InlineData("png shot#1.png", "cannot read")]
    [InlineData("key", "cannot read")]
    public void A_mistake_is_named_with_its_line(string line, string cause) => Assert.StartsWith(
        "s:3: " + cause, Assert.Throws<PorchConfigurationException>(() => Script.Parse("wait 1\n\n" + line, "s")).Message);

    [Fact]
    public void The_manual_names_every_step_and_key_and_its_example_reads()
    {
        var manual = Repository.Read("docs/flags.md");
        Assert.All(Script.Forms.Keys, step => Assert.Contains($"| `{step} ", manual));
        Assert.All(KeyNames.InViewer, key => Assert.Contains($"`{key}`", manual));
        Assert.Equal(4, Script.Parse(Repository.CodeBlock("docs/flags.md", "text"), "s").Count);
    }
}
