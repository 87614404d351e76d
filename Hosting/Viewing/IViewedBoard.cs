using Porch.Layout;

namespace Porch.Hosting;

/// <summary>A board as a viewer sees it. Every member may be used from any thread, and pixels are upright.</summary>
internal interface IViewedBoard
{
    /// <summary>Raised when <see cref="CopyGlass"/> would give a new picture. Handlers return at once.</summary>
    event Action? GlassChanged;

    Size Size { get; }

    /// <summary>One line, such as "generic-240x320, SPI at 62.5 MHz".</summary>
    string Description { get; }

    BoardCounters Counters { get; }

    /// <summary>Whether it is real hardware, whose refreshes, tears and violations nobody counts.</summary>
    bool IsMirror { get; }

    /// <summary>What the viewer's tools work on; with null it has none.</summary>
    ViewedApp? App { get; }

    /// <summary>Fills <paramref name="bgra"/> with what the glass shows, row by row, as 0xAARRGGBB. Alpha is ignored.</summary>
    void CopyGlass(Span<uint> bgra);

    /// <summary>A finger lands. There is only one, and it stays within <see cref="Size"/>.</summary>
    void Press(Point point);

    /// <summary>The finger moves; only between <see cref="Press"/> and <see cref="Release"/>.</summary>
    void Move(Point point);

    /// <summary>The finger lifts from where it last was.</summary>
    void Release();

    /// <summary>A key is pressed and let go. The name is one of <see cref="KeyNames.InViewer"/>.</summary>
    void Key(string name);

    /// <summary>Text is typed. It has no control characters.</summary>
    void Type(string text);

    /// <summary>The encoder turns, clockwise when positive.</summary>
    void Turn(int steps);
}
