using System.Device.I2c;
using System.Device.Spi;
using Microsoft.Extensions.Logging;
using Porch.Drivers;
using Porch.Input;
using Porch.Layout;
using Porch.Rendering;

namespace Porch.Hosting;

/// <summary>Builds the drivers that a device file describes, on a real or virtual board alike.</summary>
internal sealed class DriverFactory(DeviceDescription device, IBoard board, IClock clock, ILogger log)
{
    /// <summary>The module, with the file's overrides.</summary>
    /// <exception cref="PorchConfigurationException">They put the glass outside the controller's memory.</exception>
    public static ModuleProfile ModuleOf(DeviceDescription device)
    {
        if (FramebufferSection.ModuleOf(device.Display) is { } screen)
        {
            return screen;
        }

        var (display, module) = (device.Display, ModuleCatalog.Named(device.Display.Module));
        var glass = module.Glass with { X = display.OffsetX ?? module.Glass.X, Y = display.OffsetY ?? module.Glass.Y };
        return glass.Right <= St7789Datasheet.MemoryColumns && glass.Bottom <= St7789Datasheet.MemoryRows
            ? module with
            {
                Glass = glass,
                IsInverted = display.Invert ?? module.IsInverted,
                IsBgr = display.Bgr ?? module.IsBgr,
                IsMirroredX = display.MirrorX,
                IsMirroredY = display.MirrorY,
            }
            : throw new PorchConfigurationException(
                $"\"offsetX\" and \"offsetY\" put the glass ({glass}) outside the controller's 240x320 memory.");
    }

    public static Orientation OrientationOf(DeviceDescription device) =>
        new(ModuleOf(device).Glass.Size, device.Display.Rotation);

    public IDisplay CreateDisplay(IBusGuest? touch, IUpdateObserver observer) => CreateDisplayParts(touch, observer).Display;

    public DisplayParts CreateDisplayParts(IBusGuest? touch, IUpdateObserver observer)
    {
        var backlight = device.Backlight is { } light ? new BacklightDimmer(CreateBacklight(light)) : null;
        var controller = ModuleOf(device).Buses.Count == 0 ? null : CreateController(backlight);
        if (device.Display.Framebuffer is not var (path, size))
        {
            return new DisplayParts(new PanelDisplay(controller!, clock, touch, observer, log), controller, backlight);
        }

        var pixels =
            new FramebufferDisplay(board.Kernel, path, size, controller is null ? backlight : null, clock, observer, log);
        return new DisplayParts(controller is null ? pixels : new RgbDisplay(controller, pixels), controller, backlight);
    }

    public ITouchSource? CreateTouch() => device.Touch switch
    {
        null => null,
        { Input: { } wanted } => new EvdevTouch(board.Kernel, wanted, OrientationOf(device).Native, log),
        { I2c: { } bus } touch => new Ft6336(
            board.OpenI2c(new I2cConnectionSettings(bus, Ft6336.Address)),
            touch.Hz,
            clock,
            log,
            touch.Irq is { } irq ? (board.Gpio, irq) : null,
            OutputOn(touch.Reset)),
        var touch =>
            new Xpt2046(OpenSpi(touch.Spi, touch.Hz, mode: 0), touch.Irq is null ? null : board.Gpio, touch.Irq, touch.Film),
    };

    private St7789 CreateController(IBacklight? backlight)
    {
        var (display, module) = (device.Display, ModuleOf(device));
        var buses = new BusFactory(display, module, board, clock, log);
        var settings = new St7789Settings(module)
        {
            UsesRgbBus = display.Framebuffer is not null,
            Format = display.Format ?? PixelFormat.Rgb565,
            MemoryReadDummyClocks = display.ReadDummyClocks,
            RefreshHz = display.RefreshHz,
            TeLatency = display.TeLatencyMicros * Nanos.Microsecond,
            MeasuresBus = buses.TransferCost is null && display.Framebuffer is null,
        };
        var tearing = display.Te is { } te ? new TearingPin(board.Gpio, te) : null;
        return new St7789(buses.Create(), settings, clock, OutputOn(display.Reset), tearing, backlight);
    }

    private IBacklight CreateBacklight(BacklightDescription light) => light switch
    {
        { Sysfs: { } name } => new SysfsBacklight(board.Kernel, name),
        { Pwm: var (chip, channel) } =>
            new PwmBacklight(board.OpenPwm(chip, channel, light.Hz ?? ModuleOf(device).BacklightHz), light.ActiveLow),
        { Steps: { } steps } => new PulseBacklight(OutputOn(light.Pin)!, steps, light.CountsUp, clock),
        _ => new GpioBacklight(OutputOn(light.Pin)!, light.ActiveLow),
    };

    private OutputPin? OutputOn(int? pin) => pin is null ? null : new OutputPin(board.Gpio, pin.Value);

    private SpiDevice OpenSpi(SpiAddress address, int hertz, int mode) =>
        board.OpenSpi(
            new SpiConnectionSettings(address.Bus, address.ChipSelect) { ClockFrequency = hertz, Mode = (SpiMode)mode });
}
