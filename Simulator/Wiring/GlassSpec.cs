namespace Porch.Simulator;

/// <summary>The glass in front of the chip, in native portrait.</summary>
internal sealed record GlassSpec(int Width = FrameMemory.Columns, int Height = FrameMemory.Rows)
{
    /// <summary>The memory column behind the glass's left edge.</summary>
    public int OffsetX { get; init; }

    /// <summary>The memory row behind the glass's top edge.</summary>
    public int OffsetY { get; init; }

    /// <summary>The glass shows a negative unless the chip inverts, as IPS glass does.</summary>
    public bool NeedsInversion { get; init; }

    /// <summary>The glass swaps red and blue unless MADCTL's BGR bit is set.</summary>
    public bool Bgr { get; init; }

    /// <summary>The glass is bonded with its first column on the right.</summary>
    public bool MirrorX { get; init; }

    /// <summary>The glass is bonded with its first row at the bottom.</summary>
    public bool MirrorY { get; init; }
}
