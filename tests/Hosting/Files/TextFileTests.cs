using System.Text;

namespace Porch.Hosting.Tests;

public class TextFileTests
{
    private const string Text = "tap \"25 °C\"\n# café\n";

    [Theory]
    [InlineData("utf-8", false)]
    [InlineData("utf-8", true)]
    [InlineData("utf-16", false)]
    [InlineData("utf-16", true)]
    [InlineData("utf-16BE", false)]
    [InlineData("utf-16BE", true)]
    [InlineData("utf-32", true)]
    [InlineData("utf-32BE", true)]
    [InlineData("latin1", false)]
    public void Every_encoding_gives_the_same_text(string name, bool marked)
    {
        var encoding = Encoding.GetEncoding(name);
        Assert.Equal(Text, Read([.. marked ? encoding.GetPreamble() : [], .. encoding.GetBytes(Text)]));
    }

    [Fact]
    public void A_Latin1_line_leaves_the_UTF8_lines_whole() =>
        Assert.Equal(Text, Read([.. "tap \"25 °C\"\n"u8, .. Encoding.Latin1.GetBytes("# café\n")]));

    [Theory]
    [InlineData("a\r\nb\r\n")]
    [InlineData("a\rb\r")]
    [InlineData("a\r\r\nb\n")]
    [InlineData("\uFEFFa\nb\n\u001A")]
    public void Line_endings_and_marks_are_evened_out(string text) => Assert.Equal("a\nb\n", TextFile.Normalize(text));

    [Fact]
    public void The_size_limit_is_exact()
    {
        Assert.Equal(1024, Read(Encoding.ASCII.GetBytes(new string('a', 1024))).Length);
        Assert.EndsWith("too large for a script. The limit is 1 KiB.", Refusal(() => Read(new byte[1025])));
    }

    [Fact]
    public void A_picture_is_not_text() =>
        Assert.EndsWith("not text, so not a script.", Refusal(() => Read([0x89, 0x50, 0x4E, 0x47, 13, 10, 26, 10, 0, 0, 0, 13])));

    [Fact]
    public void A_missing_file_says_where_it_was_looked_for() => Assert.Equal(
        $"absent.txt: cannot read the script: there is no such file in {Environment.CurrentDirectory}.",
        Refusal(() => TextFile.Read("absent.txt", "script", 1024)));

    [Fact]
    public void A_folder_is_called_a_folder() =>
        Assert.EndsWith("it is a folder.", Refusal(() => TextFile.Read(AppContext.BaseDirectory, "script", 1024)));

    private static string Refusal(Func<string> read) => Assert.Throws<PorchConfigurationException>(read).Message;

    private static string Read(byte[] bytes)
    {
        using var file = new ScratchFile(bytes);
        return TextFile.Read(file.Path, "script", 1024);
    }
}
