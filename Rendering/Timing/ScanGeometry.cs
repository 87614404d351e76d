namespace Porch.Rendering;

/// <summary>How a controller scans. TE rises after the last row; the two porches follow, and then row 0.</summary>
/// <param name="FrontPorch">Lines from the TE edge to the vertical sync.</param>
/// <param name="BackPorch">Lines from the vertical sync to row 0.</param>
/// <param name="Rows">Rows of memory that are scanned.</param>
/// <param name="FirstGlassRow">The first of those that the glass shows.</param>
/// <param name="NominalPeriod">One refresh, by the datasheet. A real oscillator is a few percent off.</param>
/// <param name="LongestPeriod">One refresh at the lowest rate that can be set.</param>
internal readonly record struct ScanGeometry(
    int FrontPorch,
    int BackPorch,
    int Rows,
    int FirstGlassRow,
    long NominalPeriod,
    long LongestPeriod)
{
    public int BlankLines => FrontPorch + BackPorch;

    public int TotalLines => BlankLines + Rows;
}
