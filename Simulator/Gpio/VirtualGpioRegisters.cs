namespace Porch.Simulator;

/// <summary>
/// The GPIO block of a BCM2835 to BCM2711, as /dev/gpiomem maps it. Only the first bank's outputs are modelled.
/// </summary>
internal sealed class VirtualGpioRegisters(VirtualGpioDriver gpio, long writeTime)
{
    private const int Gpset0 = 0x1C, Gpclr0 = 0x28;

    public void Write(int offset, uint value) =>
        gpio.Drive(offset is Gpset0 or Gpclr0 ? value : 0, offset == Gpset0 ? value : 0, writeTime);
}
