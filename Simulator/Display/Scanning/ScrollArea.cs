namespace Porch.Simulator;

/// <summary>VSCRDEF's three areas and VSCSAD's start line.</summary>
internal readonly record struct ScrollArea(int Top, int Height, int Bottom, int Start)
{
    public static ScrollArea None => new(0, FrameMemory.Rows, 0, 0);

    public bool CoversMemory => Top + Height + Bottom == FrameMemory.Rows;

    public bool StartIsInside => Start >= Top && Start < Top + Height;

    /// <summary>The line that scan line <paramref name="line"/> shows. Invalid settings do not scroll.</summary>
    public int Source(int line) => Start != Top && line >= Top && line < Top + Height && CoversMemory && StartIsInside
        ? Top + ((line + Start - (2 * Top)) % Height)
        : line;
}
