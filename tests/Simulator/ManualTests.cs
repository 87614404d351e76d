using System.Device.Gpio;
using System.Device.Spi;

namespace Porch.Simulator.Tests;

public class ManualTests
{
    [Fact]
    public void The_manuals_example_gives_a_board_that_wakes()
    {
        var clock = new SteppedClock();
        var board =
            new VirtualBoard(new BoardWiring { DcPin = 25, ResetPin = 27, TePin = 24, Touch = new() { IrqPin = 17 } }, clock);
        using var spi = board.OpenSpi(new SpiConnectionSettings(0, 0) { ClockFrequency = 40_000_000 });
        using var gpio = new GpioController(board.Gpio);

        gpio.OpenPin(25, PinMode.Output, PinValue.Low);
        spi.WriteByte(0x11);
        clock.SleepUntil(1000 * Bench.Ms);

        Assert.Equal((59, 0), (board.Panel.Refreshes, board.ViolationCount));
    }
}
