namespace Porch.Simulator;

/// <summary>How a refresh turns memory into a picture: which row goes where, and in what colours.</summary>
internal readonly record struct MemoryView(
    bool Lit,
    ScrollArea Scroll,
    int FirstLine,
    int LastLine,
    bool BottomUp,
    bool GatesReversed,
    bool Inverted,
    bool Bgr,
    bool EightColours)
{
    private const int LastRow = FrameMemory.Rows - 1;

    /// <summary>The row of the full 320 that the scan drives at its step <paramref name="line"/>.</summary>
    public int Gate(int line) => BottomUp != GatesReversed ? LastRow - line : line;

    /// <summary>The memory row that the scan reads at its step <paramref name="line"/>.</summary>
    public int MemoryRow(int line)
    {
        var shown = FirstLine <= LastLine ? line >= FirstLine && line <= LastLine : line >= FirstLine || line <= LastLine;
        var source = Scroll.Source(line);
        return !shown ? FrameMemory.BlankRow : BottomUp ? LastRow - source : source;
    }
}
