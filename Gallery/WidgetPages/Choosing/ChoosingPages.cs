namespace Porch.Gallery;

internal static class ChoosingPages
{
    public static IEnumerable<Page> All => [];
}
