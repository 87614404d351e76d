namespace Porch.Testing.Tests;

public sealed class GoldenTests : IDisposable
{
    private readonly DirectoryInfo _folder = Directory.CreateTempSubdirectory("porch-goldens-");

    private string[] Files => [.. _folder.GetFiles().Select(file => file.Name).Order(StringComparer.Ordinal)];

    public void Dispose() => _folder.Delete(recursive: true);

    [Fact]
    public async Task A_missing_golden_fails_and_is_not_created()
    {
        await Assert.ThrowsAnyAsync<Exception>(() => Verify(Grey(), accept: false));

        Assert.Equal(["screen.received.png"], Files);
    }

    [Fact]
    public async Task One_bit_of_one_pixel_fails_and_leaves_expected_actual_and_difference()
    {
        await Verify(Grey(), accept: true);

        var failure = await Assert.ThrowsAnyAsync<Exception>(() => Verify(Grey(oddPixel: 13), accept: false));

        Assert.Contains("1 pixels differ, within 1x1 at (5, 1)", failure.Message);
        Assert.Equal(["screen.diff.png", "screen.received.png", "screen.verified.png"], Files);
        Assert.Equal(
            new Color(255, 0, 255), Picture.FromPng(File.OpenRead(Path.Combine(_folder.FullName, "screen.diff.png")))[5, 1]);
    }

    [Fact]
    public async Task The_same_picture_passes_and_clears_an_earlier_failure()
    {
        await Verify(Grey(), accept: true);
        await Assert.ThrowsAnyAsync<Exception>(() => Verify(Grey(oddPixel: 0), accept: false));

        await Verify(Grey(), accept: false);

        Assert.Equal(["screen.verified.png"], Files);
    }

    private static Picture Grey(int oddPixel = -1) =>
        new(new Size(8, 4), [.. Enumerable.Range(0, 32).Select(index => index == oddPixel ? 0xFF808081 : 0xFF808080)]);

    private Task Verify(Picture picture, bool accept) => GlassVerification.Verify(picture, _folder.FullName, "screen", accept);
}
