namespace Porch.Gallery;

internal static class LayoutPages
{
    public static IEnumerable<Page> All => [];
}
