using System.Device.Spi;
using Microsoft.Extensions.Logging;
using Porch.Drivers;
using Porch.Rendering;

namespace Porch.Hosting;

/// <summary>Builds the bus that a display is described on.</summary>
internal sealed partial class BusFactory(
    DisplayDescription display, ModuleProfile module, IBoard board, IClock clock, ILogger log)
{
    /// <summary>What an SPI transfer costs besides its bits, or null if that has to be measured.</summary>
    public long? TransferCost => (display.TransferMicros * Nanos.Microsecond) ?? board.KnownTransferCost;

    public IDisplayBus Create() => display switch
    {
        { Parallel: { } pinout } => new ParallelBus(board.OpenParallelPort(pinout, display.Port), pinout, WriteCycle(), clock),
        { SerialPins: { } pins } =>
            new Spi3Bus(new SpiLink(new PinSpiDevice(board.Gpio, pins, clock), null, board.SpiBufferSize, 0)),
        { Dc: { } pin } => new Spi4Bus(OpenLink(), new OutputPin(board.Gpio, pin)),
        _ => new Spi3Bus(OpenLink()),
    };

    private double WriteCycle() =>
        display.Hz is null ? module.WriteCycle : (double)Nanos.Second / ClockUpTo((int)(Nanos.Second / module.WriteCycle));

    private SpiLink OpenLink()
    {
        int hertz = ClockUpTo(module.RatedSpiHz);
        var (writer, reader) = (OpenSpi(hertz), display.Read ? OpenSpi(Math.Min(hertz, SpiLink.ReadClockHz)) : null);
        return new SpiLink(writer, reader, board.SpiBufferSize, TransferCost ?? 0) { HasChipSelect = display.HasChipSelect };
    }

    private SpiDevice OpenSpi(int hertz) => board.OpenSpi(new SpiConnectionSettings(display.Spi.Bus, display.Spi.ChipSelect)
    {
        ClockFrequency = hertz,
        Mode = (SpiMode)(display.SpiMode ?? (display.HasChipSelect ? 0 : 3)),
    });

    private int ClockUpTo(int rated)
    {
        if (display.Hz > rated)
        {
            LogOverclocked(log, display.Hz.Value / 1e6, module.Name, Math.Round(rated / 1e6, 2));
        }

        return display.Hz ?? rated;
    }

    [LoggerMessage(
        LogLevel.Warning, "{Megahertz} MHz is above the rating of {Module}, {Rated} MHz. If the picture is wrong, lower \"hz\".")]
    private static partial void LogOverclocked(ILogger log, double megahertz, string module, double rated);
}
