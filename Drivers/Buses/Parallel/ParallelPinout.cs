namespace Porch.Drivers;

/// <summary>The GPIO lines of an 8080 bus.</summary>
/// <param name="Data">D0 first; 8 or 16 of them.</param>
/// <param name="Write">WR.</param>
/// <param name="DataCommand">D/C, which some sheets call RS.</param>
/// <param name="Read">RD, or null if it is tied high.</param>
/// <param name="Select">CS, or null if it is tied low.</param>
internal sealed record ParallelPinout(IReadOnlyList<int> Data, int Write, int DataCommand, int? Read, int? Select)
{
    /// <summary>All of them idle high. Chip select comes first, so that the chip ignores the others being claimed.</summary>
    public IEnumerable<int> Controls => new[] { Select, Write, Read, DataCommand }.OfType<int>();

    public IEnumerable<int> All => Controls.Concat(Data);

    public bool Equals(ParallelPinout? other) => other is not null && Data.SequenceEqual(other.Data)
        && (Write, DataCommand, Read, Select) == (other.Write, other.DataCommand, other.Read, other.Select);

    public override int GetHashCode() => HashCode.Combine(Write, DataCommand);
}
