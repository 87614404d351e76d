using System.Device.Gpio;
using System.Device.Spi;
using System.Drawing;
using Iot.Device.Ili934x;
using static Porch.Simulator.Tests.Bench;

namespace Porch.Simulator.Tests;

/// <summary>Iot.Device.Bindings' ILI9341 driver shares the window and memory commands, and none of Porch's assumptions.</summary>
public class ForeignDriverTests
{
    [Fact]
    public void Ili9341_draws_its_rectangle_and_its_whole_frame_window_is_reported()
    {
        var clock = new SteppedClock();

        // The driver mirrors x and sets the BGR bit, as ILI9341 modules need.
        var board = new VirtualBoard(new BoardWiring { DcPin = Dc, Glass = new GlassSpec { Bgr = true } }, clock);
        var spi = board.OpenSpi(new SpiConnectionSettings(0, 0) { ClockFrequency = 12_000_000, Mode = SpiMode.Mode3 });
        using var gpio = new GpioController(board.Gpio);
        using var driver = new Ili9341(spi, Dc, resetPin: -1, gpioController: gpio, shouldDispose: false);
        var window = Assert.Single(board.Violations, violation => violation.Kind == ViolationKind.WindowOutsideMemory);
        Assert.Contains("x 0..240, y 0..320", window.Message);

        driver.SendBitmapPixelData(new byte[240 * 320 * 2], new Rectangle(0, 0, 240, 320));
        var violations = board.ViolationCount;
        driver.SendBitmapPixelData(Words(0xF800, 0x001F, 0xFFFF, 0xF800), new Rectangle(10, 20, 2, 2));
        clock.SleepUntil(clock.Now + (3 * Period));
        var (glass, expected) = (new uint[240 * 320], new uint[240 * 320]);
        board.Panel.CopyGlass(glass);
        Array.Fill(expected, Black);
        (expected[(20 * 240) + 229], expected[(20 * 240) + 228]) = (Red, Blue);
        (expected[(21 * 240) + 229], expected[(21 * 240) + 228]) = (White, Red);
        Assert.Equal(expected, glass);
        Assert.Equal(violations, board.ViolationCount);
    }
}
