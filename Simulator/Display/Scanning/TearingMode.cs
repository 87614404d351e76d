namespace Porch.Simulator;

/// <summary>The shape of TE over one refresh, in ticks from the start of blanking.</summary>
/// <param name="On">Whether TEON is in force.</param>
/// <param name="LinePulses">TEON's mode 1: a pulse in each visible line as well.</param>
/// <param name="Line">TESCAN's line, counted from vertical sync; 0 for the usual pulse.</param>
internal readonly record struct TearingMode(bool On, bool LinePulses, int Line)
{
    public const int TicksPerLine = 4;

    /// <summary>Stands for no further edge in this refresh.</summary>
    public const int Never = int.MaxValue;

    public bool LevelAt(int tick, LineTiming timing)
    {
        if (!On)
        {
            return false;
        }

        if (Line != 0 && !LinePulses)
        {
            return tick / TicksPerLine == PulseLine(timing);
        }

        return tick < timing.BlankLines * TicksPerLine || (LinePulses && tick % TicksPerLine is 1 or 2);
    }

    /// <summary>The first tick after <paramref name="tick"/> at which the level may change.</summary>
    public int NextChange(int tick, LineTiming timing)
    {
        var (rise, fall) = Line != 0 && !LinePulses
            ? (PulseLine(timing) * TicksPerLine, (PulseLine(timing) + 1) * TicksPerLine)
            : (0, timing.BlankLines * TicksPerLine);
        var next = tick < rise ? rise : tick < fall ? fall : LinePulses ? (tick + 1) | 1 : Never;
        return On && next < timing.Lines * TicksPerLine ? next : Never;
    }

    // A line that the scan never reaches gives no pulse.
    private int PulseLine(LineTiming timing) => Line < timing.Lines ? (Line + timing.FrontPorch) % timing.Lines : timing.Lines;
}
