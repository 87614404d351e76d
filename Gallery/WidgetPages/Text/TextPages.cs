namespace Porch.Gallery;

internal static class TextPages
{
    public static IEnumerable<Page> All => [];
}
