using System.Globalization;

namespace Porch.Widgets;

/// <summary>
/// Writes the numbers of one scale alike, without allocating: with one SI prefix, and the decimals that its step needs.
/// </summary>
internal readonly struct ScaleFormat
{
    public const int Longest = 40;

    private const int MostDecimals = 9;
    private const int MostUnitLength = 12;
    private const double LargestPlain = 1e12;

    private readonly int _thousands;
    private readonly int _decimals;
    private readonly string _unit;

    public ScaleFormat(Interval scale, double step, string unit = "", bool usesSiPrefix = false)
    {
        double size = Math.Max(Math.Abs(scale.Start), Math.Abs(scale.End));
        _thousands = usesSiPrefix && size > 0
            ? (int)Math.Clamp(Math.Floor(Math.Log10(size) / 3), -NumberFormat.NoPrefix, NumberFormat.NoPrefix)
            : 0;
        _unit = unit;
        for (step /= Math.Pow(1000, _thousands); _decimals <= MostDecimals && step > 0 && !IsWhole(step); step *= 10)
        {
            _decimals++;
        }
    }

    public ReadOnlySpan<char> Write(double value, Span<char> buffer, bool withUnit = false)
    {
        if (!double.IsFinite(value))
        {
            return "---";
        }

        value /= Math.Pow(1000, _thousands);
        bool isPlain = _decimals <= MostDecimals && Math.Abs(value) < LargestPlain;
        ReadOnlySpan<char> format = [isPlain ? 'F' : 'G', isPlain ? (char)('0' + _decimals) : '3'];
        value.TryFormat(buffer, out int length, format, CultureInfo.InvariantCulture);
        int start = buffer[0] == '-' && buffer[..length].TrimStart("-0.").IsEmpty ? 1 : 0;
        if (withUnit && WriteUnit(buffer[(length + 1)..]).Length is > 0 and int unit)
        {
            buffer[length] = ' ';
            length += 1 + unit;
        }

        return buffer[start..length];
    }

    /// <summary>The unit with its prefix.</summary>
    public ReadOnlySpan<char> WriteUnit(Span<char> buffer)
    {
        int prefix = _thousands == 0 ? 0 : 1;
        var unit = _unit.AsSpan(0, Math.Min(_unit.Length, MostUnitLength));
        buffer[0] = NumberFormat.Prefixes[NumberFormat.NoPrefix + _thousands];
        unit.CopyTo(buffer[prefix..]);
        return buffer[..(prefix + unit.Length)];
    }

    private static bool IsWhole(double value) => Math.Abs(value - Math.Round(value)) <= value * 1e-6;
}
