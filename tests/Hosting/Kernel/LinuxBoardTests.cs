using System.Device.Gpio;
using System.Device.I2c;
using System.Device.Spi;
using Porch.Drivers;
using Porch.Simulator;

namespace Porch.Hosting.Tests;

/// <summary>The real board's own logic, over a virtual kernel and a stand-in for libgpiod.</summary>
public class LinuxBoardTests
{
    private readonly KernelRig _rig = new();
    private readonly VirtualGpioChipNode _chip = new("pinctrl-rp1", 54);
    private readonly List<string> _calls = [];
    private readonly HashSet<int> _claimed = [];

    public LinuxBoardTests()
    {
        _rig.Virtual.Add("/dev/gpiochip0", new VirtualGpioChipNode("gpio-brcmstb", 32));
        _rig.Virtual.Add("/dev/gpiochip4", _chip);
    }

    [Fact]
    public void A_missing_or_forbidden_bus_names_the_cure()
    {
        using var board = Open();
        _rig.Virtual.Add("/dev/spidev10.0", new VirtualNode());
        Assert.Contains("/dev/spidev0.1 does not exist. SPI is not enabled", FailureOf(() => board.OpenSpi(new(0, 1))));
        _rig.Virtual.Add("/dev/spidev0.0", new VirtualNode { IsForbidden = true });
        Assert.Contains("This board has spidev0.0, spidev10.0.", FailureOf(() => board.OpenSpi(new(0, 1))));
        Assert.Contains("sudo usermod -aG spi $USER", FailureOf(() => board.OpenSpi(new(0, 0))));
        Assert.Contains("do_i2c", FailureOf(() => board.OpenI2c(new I2cConnectionSettings(1, 0x38))));
        Assert.Contains("dtoverlay=pwm", FailureOf(() => board.OpenPwm(0, 0, 1000)));
        _rig.Virtual.Add("/sys/class/pwm/pwmchip0/export", new VirtualNode());
        _rig.Virtual.Add("/sys/class/pwm/pwmchip0/npwm", new VirtualAttribute("2"));
        Assert.Contains("its channels are 0 to 1", Assert.Throws<HardwareException>(() => board.OpenPwm(0, 2, 1000)).Message);
    }

    [Fact]
    public void The_spi_buffer_size_is_the_kernels()
    {
        using var board = Open();
        Assert.Equal(4096, board.SpiBufferSize);
        _rig.Virtual.Add("/sys/module/spidev/parameters/bufsiz", new VirtualAttribute("65536"));
        Assert.Equal(65536, board.SpiBufferSize);
    }

    [Theory]
    [InlineData(8, "GPIO8 is in use by \"spi0 CS0\". Stop that program")]
    [InlineData(54, "gpiochip4 (pinctrl-rp1, 54 lines) has no GPIO54")]
    [InlineData(Library.Refused, "GPIO13 of gpiochip4 (pinctrl-rp1, 54 lines) cannot be set to Input: Device or resource busy.")]
    public void A_pin_that_cannot_be_had_is_named(int pin, string expected)
    {
        _chip.Consumers[8] = "spi0 CS0";
        using var board = Open();
        Assert.Contains(expected, Assert.Throws<HardwareException>(() => board.Gpio.OpenPin(pin, PinMode.Input)).Message);
    }

    [Theory]
    [InlineData(1, "Output High")]
    [InlineData(2, "High; Output High")]
    public void With_libgpiod_2_an_output_gets_its_level_before_its_mode(int version, string expected)
    {
        using var board = Open(version);
        board.Gpio.OpenPin(27, PinMode.Output, PinValue.High);
        Assert.Equal(expected, string.Join("; ", _calls));
    }

    [Fact]
    public void An_old_libgpiod_does_without_a_pull_and_gets_a_thread_for_the_pin()
    {
        using var board = Open(version: 1);
        using var pin = new InputPin(board.Gpio, 24, restsHigh: false);
        ThreadPool.GetMinThreads(out int before, out _);

        pin.Open(PinEventTypes.Rising, (_, _) => { });

        ThreadPool.GetMinThreads(out int after, out _);
        Assert.Equal(["Input", "Rising"], _calls);
        Assert.True(after > before);
    }

    [Fact]
    public void A_refused_transfer_names_the_settings()
    {
        using var board = SimulatedBoard.For(DeviceDescription.Default, null, _rig.Clock);
        using var spi =
            new CheckedSpiDevice(board.OpenSpi(new SpiConnectionSettings(0, 0) { Mode = SpiMode.Mode3 }), "/dev/spidev0.0");
        Assert.Matches("on /dev/spidev0.0 failed.*mode 3 \\(\"spiMode\"\\)",
            Assert.Throws<HardwareException>(() => spi.Write(new byte[5000])).Message);
    }

    [Fact]
    public async Task A_pin_found_in_use_on_the_flush_thread_ends_the_app_with_one_line_and_frees_the_rest()
    {
        _chip.Consumers[24] = "gpiomon";
        using var file = new ScratchFile("""
            { "display": { "module": "generic-240x320", "bus": "8080-8", "port": "pins", "data": [0, 1, 2, 3, 4, 5, 6, 7],
                           "wr": 26, "dc": 25, "reset": 27, "te": 24 }, "backlight": { "pin": 18 } }
            """u8.ToArray());
        using var errors = new StringWriter();
        await using var app =
            new PorchApp(["--device", file.Path], TextWriter.Null, errors) { Root = new Label("Hello"), OpenBoard = _ => Open() };
        Assert.Equal(1, await app.RunInProcessAsync());
        Assert.StartsWith("GPIO24 is in use by \"gpiomon\".", Assert.Single(errors.ToString().Trim().Split('\n')));
        Assert.NotEmpty(_calls);
        Assert.Equal((0, 0), (_claimed.Count, _rig.Virtual.Held));
    }

    private static string FailureOf(Func<object> open) => Assert.Throws<KernelException>(open).Message;

    private LinuxBoard Open(int version = 1) =>
        new(null, _rig.Kernel, new Libgpiod([version], _ => new Library(_calls, _claimed)));

    private sealed class Library(List<string> calls, HashSet<int> claimed) : IdleGpioDriver
    {
        public const int Refused = 13;

        protected override int PinCount => 54;

        protected override bool IsPinModeSupported(int pinNumber, PinMode mode) => mode != PinMode.InputPullDown;

        protected override void AddCallbackForPinValueChangedEvent(
            int pinNumber, PinEventTypes eventTypes, PinChangeEventHandler callback) => calls.Add($"{eventTypes}");

        protected override void RemoveCallbackForPinValueChangedEvent(int pinNumber, PinChangeEventHandler callback)
        {
        }

        protected override void OpenPin(int pinNumber) => claimed.Add(pinNumber);

        protected override void ClosePin(int pinNumber) => claimed.Remove(pinNumber);

        protected override void SetPinMode(int pinNumber, PinMode mode) =>
            calls.Add(pinNumber == Refused ? throw new IOException("Device or resource busy") : $"{mode}");

        protected override void SetPinMode(int pinNumber, PinMode mode, PinValue initialValue) =>
            calls.Add($"{mode} {initialValue}");

        protected override void Write(int pinNumber, PinValue value) => calls.Add($"{value}");
    }
}
