using System.Device.Gpio;
using System.Device.Gpio.Drivers;
using System.Device.Spi;
using System.Globalization;

namespace Porch.Hosting;

/// <summary>The real computer. Each thing is checked as it is opened, so that an error can name the cure.</summary>
/// <param name="gpioChip">The N of /dev/gpiochipN, or null for System.Device.Gpio's choice.</param>
/// <param name="root">Where /dev and /sys are.</param>
internal sealed class LinuxBoard(int? gpioChip, string root = "/") : IBoard
{
    private const int DefaultSpiBufferSize = 4096;
    private const string WithoutHardware = "To run without the hardware, add --simulate.";

    private GpioController? _gpio;

    public GpioController Gpio => _gpio ??= OpenGpio();

    public int SpiBufferSize =>
        Path.Combine(root, "sys/module/spidev/parameters/bufsiz") is var path && File.Exists(path)
        && int.TryParse(File.ReadAllText(path), CultureInfo.InvariantCulture, out int size)
            ? size
            : DefaultSpiBufferSize;

    public long? KnownTransferCost => null;

    public SpiDevice OpenSpi(SpiConnectionSettings settings)
    {
        // System.Device.Gpio opens the node only at the first transfer, and then reports a bare error number.
        RequireNode(
            $"spidev{settings.BusId}.{Math.Max(0, settings.ChipSelectLine)}",
            "SPI is not enabled. On a Raspberry Pi, run `sudo raspi-config nonint do_spi 0` or put dtparam=spi=on in "
                + "/boot/firmware/config.txt, and reboot. On other boards, enable the spidev overlay.",
            group: "spi");
        return SpiDevice.Create(settings);
    }

    public void Dispose() => _gpio?.Dispose();

    private GpioController OpenGpio()
    {
        RequireNode($"gpiochip{gpioChip ?? 0}", "Run `gpiodetect` to list the board's chips, and set \"gpioChip\".", group: "gpio");
        try
        {
            return gpioChip is { } chip ? new GpioController(new LibGpiodDriver(chip)) : new GpioController();
        }
        catch (Exception failure) when (failure is DllNotFoundException or PlatformNotSupportedException or IOException)
        {
            throw new HardwareException($"GPIO cannot be opened: {failure.Message} Install libgpiod: `sudo apt install gpiod`.", failure);
        }
    }

    private void RequireNode(string name, string cure, string group)
    {
        if (!OperatingSystem.IsLinux())
        {
            throw new HardwareException($"Real panels are driven on Linux only. {WithoutHardware}");
        }

        string path = Path.Combine(root, "dev", name);
        try
        {
            File.OpenHandle(path, FileMode.Open, FileAccess.ReadWrite, FileShare.ReadWrite).Dispose();
        }
        catch (Exception failure) when (failure is FileNotFoundException or DirectoryNotFoundException)
        {
            throw new HardwareException($"{path} does not exist. {cure} {WithoutHardware}", failure);
        }
        catch (UnauthorizedAccessException failure)
        {
            throw new HardwareException(
                $"No permission to open {path}. Run `sudo usermod -aG {group} $USER`, then log out and in again.", failure);
        }
    }
}
