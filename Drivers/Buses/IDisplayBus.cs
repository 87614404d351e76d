using Porch.Rendering;

namespace Porch.Drivers;

/// <summary>Carries commands and data to a display controller, knowing nothing of what they mean.</summary>
internal interface IDisplayBus : IDisposable
{
    /// <summary>What transfers should cost, by the settings.</summary>
    BusCost NominalCost { get; }

    bool CanRead { get; }

    /// <summary>Takes hold of the wires and leaves them idle. Call it before the controller leaves reset.</summary>
    void Open();

    void WriteCommand(byte command);

    /// <summary>Sends parameters or pixels, in as many transfers as the bus needs.</summary>
    void WriteData(ReadOnlySpan<byte> data);

    /// <summary>Sends a command and reads its answer.</summary>
    /// <param name="command">The command.</param>
    /// <param name="serialDummyClocks">The clocks that the controller lets pass before it answers on a serial bus.</param>
    /// <param name="answer">Receives the answer.</param>
    void Read(byte command, int serialDummyClocks, Span<byte> answer);
}
