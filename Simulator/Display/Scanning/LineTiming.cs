namespace Porch.Simulator;

/// <summary>The length of a refresh, from FRCTRL2 and PORCTRL.</summary>
internal readonly record struct LineTiming(int Rtna, int BackPorch, int FrontPorch)
{
    private const double OscillatorHz = 10_000_000;
    private const int BaseClocksPerLine = 250;
    private const int ClocksPerRtnaStep = 16;

    public int BlankLines => FrontPorch + BackPorch;

    public int Lines => BlankLines + FrameMemory.Rows;

    public long Period(double oscillatorError) => (long)Math.Round(
        Lines * (BaseClocksPerLine + (ClocksPerRtnaStep * Rtna)) * (Duration.Second / OscillatorHz) / (1 + oscillatorError));
}
