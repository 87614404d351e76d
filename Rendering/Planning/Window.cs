using Porch.Layout;

namespace Porch.Rendering;

/// <summary>A rectangle of pixels to send.</summary>
/// <param name="Area">Where it is in the new frame.</param>
/// <param name="MemoryRow">The row of memory that its top goes to.</param>
/// <param name="OldRow">Where the glass shows that row of memory until the update takes effect.</param>
internal readonly record struct Window(Rect Area, int MemoryRow, int OldRow)
{
    public Rect InMemory => Area with { Y = MemoryRow };
}
