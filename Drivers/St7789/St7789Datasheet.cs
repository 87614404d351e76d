using Porch.Rendering;

namespace Porch.Drivers;

/// <summary>The controller's fixed numbers, from the Sitronix ST7789VW datasheet v1.0.</summary>
internal static class St7789Datasheet
{
    public const int MemoryColumns = 240;
    public const int MemoryRows = 320;

    /// <summary>RESX must be low for 10 µs (p. 48); this allows for a filter on the line.</summary>
    public const long ResetPulse = Nanos.Millisecond;

    /// <summary>A reset while awake takes this long (p. 48), and the controller may have been left awake.</summary>
    public const long ResetTime = 120 * Nanos.Millisecond;

    /// <summary>From SLPIN or SLPOUT to the next command (pp. 182, 184).</summary>
    public const long SleepCommandPause = 5 * Nanos.Millisecond;

    /// <summary>From SLPOUT to SLPIN (p. 184). The supplies have settled by then too.</summary>
    public const long WakeTime = 120 * Nanos.Millisecond;

    /// <summary>COLMOD: 16 bits a pixel on both interfaces (p. 224).</summary>
    public const byte Rgb565Format = 0x55;

    /// <summary>RAMCTRL, first byte: memory is written over the command bus and scanned on internal timing (p. 258).</summary>
    public const byte CommandBusMemory = 0x00;

    /// <summary>RAMCTRL, second byte: red and blue repeat their top bit as their sixth, so that pure red is full red (p. 259).</summary>
    public const byte RepeatTopBit = 0xE0;

    /// <summary>MADCTL: the glass's filters are in blue, green, red order (p. 215).</summary>
    public const byte BgrOrder = 0x08;

    /// <summary>TEON: one pulse a frame, none for lines (p. 213).</summary>
    public const byte FramePulsesOnly = 0x00;

    /// <summary>GSCAN answers with 10 bits (p. 231). The one dummy clock before them is unconfirmed.</summary>
    public const int ScanLineMask = 0x3FF;
    public const int ScanLineDummyClocks = 1;

    /// <summary>PORCTRL after reset: lines in each porch (p. 263).</summary>
    public const int DefaultPorch = 12;

    /// <summary>FRCTRL2's RTNA field after reset, and at its slowest (p. 285).</summary>
    public const byte DefaultLineSetting = 0x0F;
    public const byte SlowestLineSetting = 0x1F;

    private const long OscillatorPeriod = 100;
    private const int LeastClocksPerLine = 250;
    private const int ClocksPerLineStep = 16;

    /// <summary>One refresh with the default porches (p. 285).</summary>
    public static long RefreshPeriod(int lineSetting) =>
        (MemoryRows + (2 * DefaultPorch)) * (LeastClocksPerLine + (ClocksPerLineStep * lineSetting)) * OscillatorPeriod;

    /// <summary>The RTNA of the fastest rate that, in whole hertz, is not above <paramref name="hertz"/>.</summary>
    public static byte LineSettingFor(double hertz)
    {
        byte setting = 0;
        while (setting < SlowestLineSetting && Math.Floor((double)Nanos.Second / RefreshPeriod(setting)) > hertz)
        {
            setting++;
        }

        return setting;
    }
}
