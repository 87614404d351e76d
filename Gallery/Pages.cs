namespace Porch.Gallery;

/// <summary>Every page of the gallery. The first is shown by default.</summary>
internal static class Pages
{
    public static IReadOnlyList<Page> All { get; } =
    [
        new("apps/bench-supply", () => new BenchSupply()),
        .. TextPages.All,
        .. PicturePages.All,
        .. InstrumentPages.All,
        .. ChoosingPages.All,
        .. TypingPages.All,
        .. HoldingPages.All,
        .. LayoutPages.All,
        .. ToolPages.All,
        .. BenchScene.Pages,
    ];

    public static Page? Named(string name) => All.FirstOrDefault(page => page.Name.Equals(name.Trim(), StringComparison.OrdinalIgnoreCase));
}
