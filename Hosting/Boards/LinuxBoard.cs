using System.Device.Gpio;
using System.Device.Gpio.Drivers;
using System.Device.I2c;
using System.Device.Pwm;
using System.Device.Spi;
using System.Globalization;
using Porch.Drivers;

namespace Porch.Hosting;

/// <summary>The real computer. Each thing is checked as it is opened, so that an error can name the cure.</summary>
/// <param name="gpioChip">The N of /dev/gpiochipN, or null to choose the chip of the board's header.</param>
/// <param name="kernel">The system calls, if not the real ones.</param>
internal sealed class LinuxBoard(int? gpioChip, IKernel? kernel = null) : IBoard
{
    private const int DefaultSpiBufferSize = 4096;

    private GpioController? _gpio;

    public IKernel Kernel => kernel ??= OperatingSystem.IsLinux()
        ? new LinuxKernel()
        : throw new HardwareException($"Real panels are driven on Linux only. {BoardAdvice.WithoutHardware}");

    public GpioController Gpio => _gpio ??= OpenGpio();

    public int SpiBufferSize =>
        int.TryParse(KernelFile.ReadText(Kernel, "/sys/module/spidev/parameters/bufsiz"), CultureInfo.InvariantCulture, out int size)
            ? size
            : DefaultSpiBufferSize;

    public long? KnownTransferCost => null;

    public SpiDevice OpenSpi(SpiConnectionSettings settings)
    {
        // System.Device.Gpio opens the node only at the first transfer, and then reports a bare error number.
        Require($"/dev/spidev{settings.BusId}.{Math.Max(0, settings.ChipSelectLine)}", BoardAdvice.Spi(Kernel));
        return SpiDevice.Create(settings);
    }

    public I2cDevice OpenI2c(I2cConnectionSettings settings)
    {
        Require($"/dev/i2c-{settings.BusId}", BoardAdvice.I2c);
        return I2cDevice.Create(settings);
    }

    public PwmChannel OpenPwm(int chip, int channel, int hertz)
    {
        string folder = $"/sys/class/pwm/pwmchip{chip}";
        Require($"{folder}/export", BoardAdvice.Pwm, FileAccess.Write);
        if (int.TryParse(KernelFile.ReadText(Kernel, $"{folder}/npwm"), CultureInfo.InvariantCulture, out int count) && channel >= count)
        {
            throw new HardwareException($"{folder} has no channel {channel}: its channels are 0 to {count - 1}.");
        }

        try
        {
            var pwm = PwmChannel.Create(chip, channel, hertz, dutyCyclePercentage: 0);
            pwm.Stop();
            return pwm;
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException or ArgumentException)
        {
            throw new HardwareException(
                $"Channel {channel} of {folder} cannot be opened: {failure.Message} "
                    + "`sudo cat /sys/kernel/debug/pwm` shows whether a kernel driver has it.",
                failure);
        }
    }

    public void Dispose() => _gpio?.Dispose();

    private GpioController OpenGpio()
    {
        Require($"/dev/gpiochip{gpioChip ?? 0}", BoardAdvice.Gpio);
        try
        {
            return gpioChip is { } chip ? new GpioController(new LibGpiodDriver(chip)) : new GpioController();
        }
        catch (Exception failure) when (failure is DllNotFoundException or PlatformNotSupportedException or IOException)
        {
            throw new HardwareException($"GPIO cannot be opened: {failure.Message} Install libgpiod: `sudo apt install gpiod`.", failure);
        }
    }

    private void Require(string path, NodeAdvice advice, FileAccess access = FileAccess.ReadWrite) =>
        KernelFile.Open(Kernel, path, access, advice).Dispose();
}
