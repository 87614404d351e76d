using System.Device.Gpio;

namespace Porch.Drivers;

/// <summary>Writes one pin at a time. It works with any GPIO driver, and takes seconds for a frame.</summary>
internal class PinByPinPort(GpioController gpio, ParallelPinout pinout) : IParallelPort
{
    private readonly int[] _data = [.. pinout.Data];
    private readonly PinValuePair[] _levels = new PinValuePair[1 + pinout.Data.Count];
    private readonly Stack<int> _opened = [];

    public virtual int StepsPerPut => _levels.Length;

    public void Open()
    {
        foreach (int pin in pinout.All)
        {
            gpio.OpenPin(pin, PinMode.Output, !_data.Contains(pin));
            _opened.Push(pin);
        }
    }

    public virtual void Put(int word)
    {
        _levels[0] = new PinValuePair(pinout.Write, PinValue.Low);
        for (int bit = 0; bit < _data.Length; bit++)
        {
            _levels[1 + bit] = new PinValuePair(_data[bit], (word >> bit) & 1);
        }

        gpio.Write(_levels);
    }

    public virtual void Set(int pin, bool isHigh, int steps = 1)
    {
        for (int i = 0; i < steps; i++)
        {
            gpio.Write([new PinValuePair(pin, isHigh)]);
        }
    }

    public void Listen(bool isListening)
    {
        foreach (int pin in _data)
        {
            gpio.SetPinMode(pin, isListening ? PinMode.Input : PinMode.Output);
        }
    }

    public int Get()
    {
        int word = 0;
        for (int bit = 0; bit < _data.Length; bit++)
        {
            word |= (int)gpio.Read(_data[bit]) << bit;
        }

        return word;
    }

    public virtual void Dispose()
    {
        while (_opened.TryPop(out int pin))
        {
            gpio.ClosePin(pin);
        }
    }
}
