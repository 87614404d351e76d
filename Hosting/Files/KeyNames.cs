namespace Porch.Hosting;

/// <summary>The keys that a viewer can press.</summary>
internal static class KeyNames
{
    public static IReadOnlyList<string> All { get; } =
    [
        "enter", "escape", "tab", "back-tab", "up", "down", "left", "right", "backspace", "delete", "home", "end",
        "page-up", "page-down", "space",
    ];
}
