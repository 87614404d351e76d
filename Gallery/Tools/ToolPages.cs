namespace Porch.Gallery;

internal static class ToolPages
{
    public static IEnumerable<Page> All =>
    [
        new("tools/calibrate", () => new CalibratePage()),
        new("tools/test-card", () => new TestCard()),
    ];
}
