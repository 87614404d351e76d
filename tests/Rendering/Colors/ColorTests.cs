namespace Porch.Rendering.Tests;

public class ColorTests
{
    [Theory]
    [InlineData("#1a2B3c", "#1A2B3C")]
    [InlineData(" f80 ", "#FF8800")]
    [InlineData("#11223344", "#11223344")]
    public void It_reads_hex(string text, string expected) => Assert.Equal(expected, Color.Parse(text).ToString());

    [Theory]
    [InlineData("")]
    [InlineData("red")]
    [InlineData("#12345")]
    public void It_names_what_it_cannot_read(string text) =>
        Assert.Contains($"\"{text}\" is not a colour", Assert.Throws<FormatException>(() => Color.Parse(text)).Message);

    [Fact]
    public void Mixing_stays_between_the_two() => Assert.Equal(
        [Color.Black, new Color(64, 64, 64), Color.White], new[] { -1, 0.25, 7 }.Select(
            amount => Color.Black.Mix(Color.White, amount)));
}
