using System.Device.Gpio;

namespace Porch.Simulator;

/// <summary>A callback taken under the board's lock, to be raised after leaving it.</summary>
internal readonly record struct EdgeCall(PinChangeEventHandler Handlers, PinValueChangedEventArgs Arguments);
