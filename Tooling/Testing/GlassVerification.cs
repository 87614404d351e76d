using System.Runtime.CompilerServices;

namespace Porch.Testing;

/// <summary>Golden-image checks, made with Verify.</summary>
public static class GlassVerification
{
    private const string Folder = "Goldens";
    private const string AcceptVariable = "PORCH_ACCEPT";

    /// <summary>
    /// Checks that the glass is, pixel for pixel, <c>Goldens/NAME.verified.png</c> beside the test's source. A missing
    /// golden fails. A failure leaves <c>NAME.received.png</c> and <c>NAME.diff.png</c>; running with the environment
    /// variable <c>PORCH_ACCEPT=1</c> makes the new picture the golden.
    /// </summary>
    /// <param name="app">The app, which is settled first.</param>
    /// <param name="name">The golden's name, unique among the tests in that folder.</param>
    /// <param name="sourceFile">Filled in by the compiler.</param>
    public static Task VerifyGlass(this TestApp app, string name, [CallerFilePath] string sourceFile = "")
    {
        ArgumentNullException.ThrowIfNull(app);
        app.Settle();
        return Verify(app.Glass, name, sourceFile);
    }

    internal static Task Verify(Picture glass, string name, [CallerFilePath] string sourceFile = "")
    {
        string folder = Path.Combine(Path.GetDirectoryName(sourceFile)!, Folder);
        return Verify(glass, folder, name, accept: Environment.GetEnvironmentVariable(AcceptVariable) == "1", sourceFile);
    }

    internal static async Task Verify(
        Picture glass, string folder, string name, bool accept, [CallerFilePath] string sourceFile = "")
    {
        string difference = Path.Combine(folder, $"{name}.diff.png");
        Directory.CreateDirectory(folder);
        File.Delete(difference);

        var settings = new VerifySettings();
        settings.UseDirectory(folder);
        settings.UseFileName(name);
        settings.DisableDiff();
        settings.DisableRequireUniquePrefix();
        settings.UseStreamComparer(
            (_, golden, _) => Task.FromResult(Compare(glass, Picture.FromPng(golden), accept ? null : difference)), "png");
        if (accept)
        {
            settings.AutoVerify();
        }

        using var png = new MemoryStream(glass.ToPng());
        await Verifier.Verify(png, "png", settings, sourceFile: sourceFile);
    }

    // By pixels, because two encoders may write the same picture differently.
    private static CompareResult Compare(Picture actual, Picture expected, string? differencePath)
    {
        if (actual.DifferenceFrom(expected) is not { } difference)
        {
            return CompareResult.Equal;
        }

        if (differencePath is not null && actual.Size == expected.Size)
        {
            File.WriteAllBytes(differencePath, actual.Highlight(expected).ToPng());
        }

        return CompareResult.NotEqual(difference);
    }
}
