using System.Device.Gpio;
using System.Device.I2c;
using System.Device.Spi;
using Porch.Drivers;
using Porch.Hosting;
using Porch.Rendering;

namespace Porch.Cli;

/// <summary>Checks what can be known of touch and keyboard with nobody touching them.</summary>
internal sealed class InputCheck(DeviceDescription device, IBoard board, IClock clock, Findings findings)
{
    // XPT2046 datasheet, tables 4 to 8: the temperature diode against the internal reference.
    private const byte MeasureTemperature = 0x87;
    private const int MostConversions = 200;

    /// <summary>The diode gives about 0.6 V: these counts allow any reference from 1.3 to 8 V.</summary>
    private const int LeastDiodeCount = 300, MostDiodeCount = 1900;

    /// <summary>Returns whether an app could start with them.</summary>
    public bool Run()
    {
        bool canStart = device.Touch is not { } touch || findings.Try("Touch", () => CheckTouch(touch));
        return canStart & (device.Keyboard is not { } keyboard || findings.Try("Keyboard", () =>
        {
            using var keys = KeyDecoder.Watch(board.Kernel, keyboard.Input, isExclusive: false, (_, _, _) => { }, findings);
            keys.Start();
            ReportFound("Keyboard", keys);
        }));
    }

    private void CheckTouch(TouchDescription touch)
    {
        if (touch.Input is { } wanted)
        {
            using var screen = new EvdevTouch(board.Kernel, wanted, device.Display.Orientation.Native, findings);
            screen.Start();
            ReportFound("Touch", screen.Watcher);
        }
        else if (touch.I2c is { } bus)
        {
            CheckFt6336(touch, bus);
        }
        else
        {
            CheckXpt2046(touch);
        }
    }

    private void ReportFound(string subject, EvdevWatcher watcher)
    {
        if (watcher.FoundAtStart.Count == 0)
        {
            findings.Fail(subject, "None is found. Plug it in or enable its overlay, or change \"input\".");
        }
        else
        {
            findings.Pass(subject, $"{string.Join(", ", watcher.FoundAtStart)}.");
        }
    }

    private void CheckFt6336(TouchDescription touch, int bus)
    {
        using var i2c = board.OpenI2c(new I2cConnectionSettings(bus, Ft6336.Address));
        using var reset = touch.Reset is { } pin ? new OutputPin(board.Gpio, pin) : null;
        reset?.Open(isHigh: false);
        clock.Pause(Ft6336.ResetPulse);
        reset?.Set(isHigh: true);
        clock.Pause(Ft6336.StartUpTime);
        Span<byte> id = [0];
        try
        {
            i2c.WriteRead([Ft6336.ChipIdRegister], id);
        }
        catch (IOException)
        {
            findings.Fail("Touch", $"Nothing answers at address {Ft6336.Address:X2}h on I2C bus {bus}. Check SDA, SCL, "
                + "power and the touch reset pin, which must be high. "
                + $"`i2cdetect -y {bus}` shows UU if a kernel driver has the chip.");
            return;
        }

        if (id[0] == Ft6336.ChipId)
        {
            findings.Pass("Touch", $"ID {id[0]:X2}h on I2C bus {bus}: an FT6336.");
        }
        else
        {
            findings.Warn(
                "Touch", $"ID {id[0]:X2}h, where an FT6336 gives {Ft6336.ChipId:X2}h. A relative such as the FT6206 may work.");
        }
    }

    private void CheckXpt2046(TouchDescription touch)
    {
        using var spi =
            board.OpenSpi(new SpiConnectionSettings(touch.Spi.Bus, touch.Spi.ChipSelect) { ClockFrequency = touch.Hz });

        // It has no ID, but it has a diode whose voltage is known. The first conversion switches the reference on.
        Convert(spi, MeasureTemperature);
        int diode = Convert(spi, MeasureTemperature);

        // This one powers it down again, and turns PENIRQ on.
        Convert(spi, Xpt2046Burst.MeasureX);
        if (diode is < LeastDiodeCount or > MostDiodeCount)
        {
            findings.Fail("Touch", $"No XPT2046 answers on SPI {touch.Spi}: it reads {diode}. "
                + "Check that its chip select (T_CS) is the one that \"spi\" names, "
                + "and that its data output (T_DO) goes to MISO.");
            return;
        }

        findings.Pass("Touch", $"An XPT2046 answers on SPI {touch.Spi}; its temperature diode reads {diode}.");
        if (touch.Irq is { } irq)
        {
            CheckPenInterrupt(spi, irq);
        }
    }

    /// <summary>PENIRQ rests high, and dips while X is converted whether or not the film is touched.</summary>
    private void CheckPenInterrupt(SpiDevice spi, int irq)
    {
        int edges = 0;
        using var pen = new InputPin(board.Gpio, irq, restsHigh: true);
        pen.Open(PinEventTypes.Falling | PinEventTypes.Rising, (_, _) => Interlocked.Increment(ref edges));
        bool restsHigh = pen.IsHigh;
        for (int i = 0; i < MostConversions && Volatile.Read(ref edges) == 0; i++)
        {
            Convert(spi, Xpt2046Burst.MeasureX);
        }

        if (restsHigh && edges > 0)
        {
            findings.Pass("Touch IRQ", $"GPIO{irq} follows the chip.");
        }
        else
        {
            findings.Warn("Touch IRQ", $"GPIO{irq} stays {(restsHigh ? "high" : "low, as if the screen were pressed")}. "
                + "Check the wire from PENIRQ (T_IRQ), or take \"irq\" out of the device file.");
        }
    }

    private int Convert(SpiDevice spi, byte control)
    {
        Span<byte> reply = [0, 0, 0];
        spi.TransferFullDuplex([control, 0, 0], reply);
        clock.Pause(Nanos.Millisecond);
        return Xpt2046Burst.CountIn(reply);
    }
}
