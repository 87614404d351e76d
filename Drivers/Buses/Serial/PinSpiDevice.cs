using System.Device.Gpio;
using System.Device.Spi;
using Porch.Rendering;

namespace Porch.Drivers;

/// <summary>
/// Write-only SPI in mode 0 on any three pins, for setting up a panel whose RGB bus has taken the SPI controller's own.
/// Iot.Device.Bindings' SoftwareSpi keeps no clock rate, and could outrun the chip.
/// </summary>
internal sealed class PinSpiDevice : SpiDevice
{
    private const int Hertz = 250_000;
    private const long HalfPeriod = Nanos.Second / Hertz / 2;

    private readonly OutputPin _select;
    private readonly OutputPin _serialClock;
    private readonly OutputPin _data;
    private readonly IClock _clock;

    public PinSpiDevice(GpioController gpio, SerialPinout pinout, IClock clock)
    {
        (_select, _serialClock, _data, _clock) =
            (new(gpio, pinout.Select), new(gpio, pinout.Clock), new(gpio, pinout.Data), clock);
        _select.Open(isHigh: true);
        _serialClock.Open(isHigh: false);
        _data.Open(isHigh: false);
    }

    public override SpiConnectionSettings ConnectionSettings => new(busId: 0) { ClockFrequency = Hertz };

    public override void Write(ReadOnlySpan<byte> buffer)
    {
        // A write that failed part-way left it low, and the chip in the middle of a word.
        _select.Set(isHigh: true);
        Step(_select, isHigh: false);
        foreach (byte value in buffer)
        {
            for (int bit = 7; bit >= 0; bit--)
            {
                _serialClock.Set(isHigh: false);
                Step(_data, isHigh: ((value >> bit) & 1) != 0);
                Step(_serialClock, isHigh: true);
            }
        }

        Step(_serialClock, isHigh: false);
        Step(_select, isHigh: true);
    }

    public override void Read(Span<byte> buffer) => throw new NotSupportedException("This bus has no data input.");

    public override void TransferFullDuplex(ReadOnlySpan<byte> writeBuffer, Span<byte> readBuffer) => Read(readBuffer);

    protected override void Dispose(bool disposing)
    {
        _data.Dispose();
        _serialClock.Dispose();
        _select.Dispose();
        base.Dispose(disposing);
    }

    private void Step(OutputPin pin, bool isHigh)
    {
        pin.Set(isHigh);
        _clock.Pause(HalfPeriod);
    }
}
