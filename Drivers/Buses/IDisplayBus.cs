using Porch.Rendering;

namespace Porch.Drivers;

/// <summary>Carries commands and data to a display controller, knowing nothing of what they mean.</summary>
internal interface IDisplayBus : IDisposable
{
    /// <summary>What transfers should cost. Known once <see cref="Open"/> has run.</summary>
    BusCost NominalCost { get; }

    bool CanRead { get; }

    /// <summary>How many bytes of pixel data travel at once. Commands and parameters always go one at a time.</summary>
    int PixelWordBytes => 1;

    /// <summary>Takes hold of the wires and leaves them idle. Call it before the controller leaves reset.</summary>
    void Open();

    void WriteCommand(byte command);

    /// <summary>Sends parameters, in as many transfers as the bus needs.</summary>
    void WriteData(ReadOnlySpan<byte> data);

    /// <summary>Sends whole words of pixel data, high byte first.</summary>
    void WritePixels(ReadOnlySpan<byte> data) => WriteData(data);

    /// <summary>Sends a command and reads its answer.</summary>
    /// <param name="command">The command.</param>
    /// <param name="serialDummyClocks">The clocks that the controller lets pass before it answers on a serial bus.</param>
    /// <param name="answer">Receives the answer.</param>
    void Read(byte command, int serialDummyClocks, Span<byte> answer);

    /// <summary>As <see cref="Read"/>, for whole words of pixel data.</summary>
    void ReadPixels(byte command, int serialDummyClocks, Span<byte> answer) => Read(command, serialDummyClocks, answer);
}
