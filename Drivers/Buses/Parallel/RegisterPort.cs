using System.Device.Gpio;

namespace Porch.Drivers;

/// <summary>
/// Sets a whole word with one store to a Raspberry Pi's clear register and one to its set register. Claiming the pins,
/// turning them round and reading them are rare, and stay with the GPIO driver. It owns the registers.
/// </summary>
internal sealed class RegisterPort(IGpioRegisters registers, GpioController gpio, ParallelPinout pinout)
    : PinByPinPort(gpio, pinout)
{
    /// <summary>The registers used here cover GPIO0 to GPIO31, which includes all of the header.</summary>
    private const int PinCount = 32;

    // BCM2835 ARM Peripherals, section 6.1: GPSET0 and GPCLR0. A zero bit leaves its pin alone.
    private const int SetRegister = 0x1C;
    private const int ClearRegister = 0x28;

    private readonly uint[] _lowByte = MasksOf(pinout.Data.Take(8));
    private readonly uint[] _highByte = MasksOf(pinout.Data.Skip(8));
    private readonly uint _dataAndWrite = pinout.Data.Aggregate(1u << pinout.Write, (mask, pin) => mask | (1u << pin));

    public override int StepsPerPut => 2;

    public static bool Reaches(ParallelPinout pinout) => pinout.All.Max() < PinCount;

    public override void Put(int word)
    {
        uint ones = _lowByte[(byte)word] | _highByte[(byte)(word >> 8)];
        registers.Write(ClearRegister, _dataAndWrite & ~ones);
        registers.Write(SetRegister, ones);
    }

    public override void Set(int pin, bool isHigh, int steps = 1) =>
        registers.Repeat(isHigh ? SetRegister : ClearRegister, 1u << pin, steps);

    public override void Dispose()
    {
        using (registers)
        {
            base.Dispose();
        }
    }

    /// <summary>For each value of a byte, the pins that it sets.</summary>
    private static uint[] MasksOf(IEnumerable<int> pins)
    {
        uint[] masks = new uint[256];
        foreach (var (bit, pin) in pins.Index())
        {
            for (int value = 0; value < masks.Length; value++)
            {
                masks[value] |= (uint)((value >> bit) & 1) << pin;
            }
        }

        return masks;
    }
}
