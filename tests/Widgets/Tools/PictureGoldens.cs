using System.Runtime.CompilerServices;

namespace Porch.Widgets.Tests;

/// <summary>Goldens of pictures that no virtual glass is large enough to show.</summary>
internal static class PictureGoldens
{
    public static Task VerifyAs(this Picture picture, string name, [CallerFilePath] string sourceFile = "") =>
        GlassVerification.Verify(
            picture,
            Path.Combine(Path.GetDirectoryName(sourceFile), "Goldens"),
            name,
            accept: Environment.GetEnvironmentVariable("PORCH_ACCEPT") == "1");
}
