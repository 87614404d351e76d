namespace Porch.Hosting;

/// <summary>A virtual board's screen, whatever drives it. Any thread may look at it.</summary>
internal interface ISimulatedScreen
{
    event Action? GlassChanged;

    /// <summary>Whether all that was sent has reached the glass.</summary>
    bool IsGlassCurrent { get; }

    long Refreshes { get; }

    long TornRefreshes { get; }

    /// <summary>What the glass shows, in native orientation, as 0xAARRGGBB.</summary>
    void CopyGlass(Span<uint> native);

    void BeginUpdate();

    void EndUpdate();

    /// <summary>The modes and the whole picture have been sent again, outside any update.</summary>
    void NoteResent()
    {
    }
}
