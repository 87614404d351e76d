using System.Device.Gpio;

namespace Porch.Drivers;

/// <summary>A GPIO output that remembers its level, so that setting it again costs no system call.</summary>
internal sealed class OutputPin(GpioController gpio, int number) : IDisposable
{
    private bool? _isHigh;

    public void Open(bool isHigh)
    {
        gpio.OpenPin(number, PinMode.Output, isHigh);
        _isHigh = isHigh;
    }

    public void Set(bool isHigh)
    {
        if (_isHigh != isHigh)
        {
            // The overload for one pin allocates, and asks the kernel for the pin's mode each time.
            gpio.Write([new PinValuePair(number, isHigh)]);
            _isHigh = isHigh;
        }
    }

    public void Dispose()
    {
        if (_isHigh is not null)
        {
            _isHigh = null;
            gpio.ClosePin(number);
        }
    }
}
