using System.Device.Gpio;
using Porch.Rendering;

namespace Porch.Drivers;

/// <summary>
/// The TE input. It keeps one callback for as long as it is open: waiting for single edges would request the line
/// anew each time, and miss them.
/// </summary>
internal sealed class TearingPin(GpioController gpio, int number) : IDisposable
{
    private PinChangeEventHandler? _handler;
    private volatile EdgeTracker? _tracker;

    /// <summary>Gives the edges to <paramref name="tracker"/> from now on. The first call opens the pin.</summary>
    public void Follow(EdgeTracker tracker)
    {
        _tracker = tracker;
        if (_handler is null)
        {
            gpio.OpenPin(number, PinMode.Input);
            _handler = (_, _) => _tracker.NoteEdge();
            gpio.RegisterCallbackForPinValueChangedEvent(number, PinEventTypes.Rising, _handler);
        }
    }

    public void Dispose()
    {
        if (_handler is { } handler)
        {
            _handler = null;
            gpio.UnregisterCallbackForPinValueChangedEvent(number, handler);
            gpio.ClosePin(number);
        }
    }
}
