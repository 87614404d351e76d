namespace Porch.Simulator;

/// <summary>The interface that the chip's straps select, and what has passed through it.</summary>
internal interface IDisplayPort
{
    long Bytes { get; }

    long Transfers { get; }

    long BusTime { get; }
}
