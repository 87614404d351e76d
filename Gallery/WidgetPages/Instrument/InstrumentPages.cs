namespace Porch.Gallery;

internal static class InstrumentPages
{
    public static IEnumerable<Page> All => [];
}
