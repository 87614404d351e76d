namespace Porch.Gallery;

internal static class TypingPages
{
    public static IEnumerable<Page> All => [];
}
