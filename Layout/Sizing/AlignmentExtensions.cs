namespace Porch.Layout;

internal static class AlignmentExtensions
{
    /// <summary>How far into <paramref name="spare"/> pixels something starts.</summary>
    public static int Offset(this Alignment alignment, int spare) => alignment switch
    {
        Alignment.Start => 0,
        Alignment.End => spare,
        _ => spare >> 1,
    };
}
