namespace Porch.Gallery;

internal static class HoldingPages
{
    public static IEnumerable<Page> All => [];
}
