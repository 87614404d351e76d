namespace Porch.Benchmarks.Avalonia;

internal static class SceneCatalog
{
    private static readonly (string Name, Func<Scene> Create)[] Scenes =
    [
        ("readout", () => new ReadoutScene()),
        ("press", () => new PressScene()),
        ("dashboard", () => new DashboardScene()),
        ("chart", () => new ChartScene()),
        ("list", () => new ListScene()),
        ("page", () => new PageScene()),
        ("log", () => new LogScene()),
    ];

    public static IEnumerable<string> Names => Scenes.Select(scene => scene.Name);

    public static Scene Create(string name) => Scenes.Single(scene => scene.Name == name).Create();
}
