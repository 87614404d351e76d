namespace Porch.Gallery;

internal static class PicturePages
{
    public static IEnumerable<Page> All => [];
}
