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

    /// <summary>From SLPOUT to SLPIN (p. 184), by when the supplies have settled. It is kept the other way too.</summary>
    public const long WakeTime = 120 * Nanos.Millisecond;

    /// <summary>The 8080 interface's shortest write cycle, in nanoseconds.</summary>
    public const int WriteCycle = 66;

    /// <summary>RAMCTRL, first byte: memory is written over the command bus and scanned on internal timing (p. 258).</summary>
    public const byte CommandBusMemory = 0x00;

    /// <summary>RAMCTRL, first byte: memory is written over the RGB bus and scanned on its timing (p. 258).</summary>
    public const byte RgbBusMemory = 0x11;

    /// <summary>
    /// RGBCTRL: DE frames the pixels; syncs are active low, DE active high, and DOTCLK samples as it rises (p. 261).
    /// </summary>
    public const byte DataEnableMode = 0x40;

    /// <summary>RGBCTRL: the back porches, sync included, of the timing on p. 113.</summary>
    public const byte RgbBackPorchLines = 0x08;
    public const byte RgbBackPorchClocks = 0x14;

    /// <summary>
    /// RAMCTRL, second byte: red and blue repeat their top bit as their sixth, so that pure red is full red (p. 259).
    /// </summary>
    public const byte RepeatTopBit = 0xE0;

    /// <summary>MADCTL: the glass's filters are in blue, green, red order (p. 215).</summary>
    public const byte BgrOrder = 0x08;

    /// <summary>MADCTL: MX, MY and ML (p. 215).</summary>
    public const byte MirrorColumns = 0x40;
    public const byte MirrorRows = 0x80;
    public const byte ScanBottomUp = 0x10;

    /// <summary>WRCTRLD: BCTRL and BL, which put the brightness on the controller's backlight output.</summary>
    public const byte BacklightOutputOn = 0x24;

    /// <summary>Serial clocks before the answers to RDDID and RDDST (p. 60).</summary>
    public const int LongReadDummyClocks = 1;

    /// <summary>Serial clocks before the answer to RAMRD. Unconfirmed: some drivers use 16.</summary>
    public const int UsualMemoryReadDummyClocks = 8;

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
