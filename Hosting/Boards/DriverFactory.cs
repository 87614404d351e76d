using System.Device.Spi;
using Microsoft.Extensions.Logging;
using Porch.Drivers;
using Porch.Input;
using Porch.Layout;
using Porch.Rendering;

namespace Porch.Hosting;

/// <summary>Builds the drivers that a device file describes, on a real or virtual board alike.</summary>
internal sealed partial class DriverFactory(DeviceDescription device, IBoard board, IClock clock, ILogger log)
{
    /// <summary>The module, with the file's overrides.</summary>
    /// <exception cref="PorchConfigurationException">They put the glass outside the controller's memory.</exception>
    public static ModuleProfile ModuleOf(DeviceDescription device)
    {
        var (display, module) = (device.Display, ModuleCatalog.Named(device.Display.Module));
        var glass = module.Glass with { X = display.OffsetX ?? module.Glass.X, Y = display.OffsetY ?? module.Glass.Y };
        return glass.Right <= St7789Datasheet.MemoryColumns && glass.Bottom <= St7789Datasheet.MemoryRows
            ? module with { Glass = glass, IsInverted = display.Invert ?? module.IsInverted, IsBgr = display.Bgr ?? module.IsBgr }
            : throw new PorchConfigurationException(
                $"\"offsetX\" and \"offsetY\" put the glass ({glass}) outside the controller's 240x320 memory.");
    }

    public static Orientation OrientationOf(DeviceDescription device) => new(ModuleOf(device).Glass.Size, device.Display.Rotation);

    public IDisplay CreateDisplay(IBusGuest? touch, IUpdateObserver observer)
    {
        var (display, module) = (device.Display, ModuleOf(device));
        long? transferCost = (display.TransferMicros * Nanos.Microsecond) ?? board.KnownTransferCost;
        var settings = new St7789Settings(module)
        {
            RefreshHz = display.RefreshHz,
            TeLatency = display.TeLatencyMicros * Nanos.Microsecond,
            MeasuresBus = transferCost is null,
        };
        var panel = new St7789(
            CreateBus(module, transferCost ?? 0),
            settings,
            clock,
            display.Reset is { } reset ? new OutputPin(board.Gpio, reset) : null,
            display.Te is { } te ? new TearingPin(board.Gpio, te) : null,
            device.Backlight is { } light ? new GpioBacklight(new OutputPin(board.Gpio, light.Pin), light.ActiveLow) : null);
        return new PanelDisplay(panel, clock, touch, observer, log);
    }

    public ITouchSource? CreateTouch() => device.Touch is { } touch
        ? new Xpt2046(OpenSpi(touch.Spi, touch.Hz, mode: 0), touch.Irq is null ? null : board.Gpio, touch.Irq, touch.Film)
        : null;

    private Spi4Bus CreateBus(ModuleProfile module, long transferCost)
    {
        var display = device.Display;
        int hertz = display.Hz ?? module.RatedSpiHz, mode = display.SpiMode ?? 0;
        if (hertz > module.RatedSpiHz)
        {
            LogOverclocked(log, hertz / 1e6, module.Name, module.RatedSpiHz / 1e6);
        }

        return new Spi4Bus(
            OpenSpi(display.Spi, hertz, mode),
            display.Read ? OpenSpi(display.Spi, Math.Min(hertz, Spi4Bus.ReadClockHz), mode) : null,
            new OutputPin(board.Gpio, display.Dc),
            board.SpiBufferSize,
            transferCost);
    }

    private SpiDevice OpenSpi(SpiAddress address, int hertz, int mode) =>
        board.OpenSpi(new SpiConnectionSettings(address.Bus, address.ChipSelect) { ClockFrequency = hertz, Mode = (SpiMode)mode });

    [LoggerMessage(LogLevel.Warning, "{Megahertz} MHz is above the rating of {Module}, {Rated} MHz. If the picture is wrong, lower \"hz\".")]
    private static partial void LogOverclocked(ILogger log, double megahertz, string module, double rated);
}
