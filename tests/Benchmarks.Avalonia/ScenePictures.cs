namespace Porch.Benchmarks.Avalonia;

/// <summary>Shows what the benchmark draws: each scene's first and last update, and how much one update repaints.</summary>
internal static class ScenePictures
{
    public static void Save(string directory)
    {
        Directory.CreateDirectory(directory);
        foreach (var name in SceneCatalog.Names)
        {
            using var window = new SceneWindow(SceneCatalog.Create(name));
            for (var n = 1; n <= SceneBenchmarks.Updates; n++)
            {
                window.Update(n);
                if (n is 1 or SceneBenchmarks.Updates)
                {
                    window.Framebuffer.SavePng(Path.Combine(directory, $"{name}-{n:000}.png"));
                }
            }

            // Scenes are opaque, so whatever is not transparent after this was repainted.
            window.Framebuffer.Erase();
            window.Update(SceneBenchmarks.Updates + 1);
            Console.WriteLine($"{name}: one update repaints {window.Framebuffer.CountPaintedPixels()} pixels");
        }
    }
}
