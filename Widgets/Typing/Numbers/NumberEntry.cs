using System.Globalization;

namespace Porch.Widgets;

/// <summary>A number as far as it has been typed, with a point for its decimal mark.</summary>
/// <param name="Digits">The digits and the mark.</param>
/// <param name="IsNegative">Whether it has a minus sign.</param>
/// <param name="IsOffered">Whether it is the value that the pad started with, which typing replaces.</param>
internal readonly record struct NumberEntry(string Digits, bool IsNegative = false, bool IsOffered = false)
{
    private const int MostDigits = 12;

    public static NumberEntry Empty => new("");

    public double? Value => double.TryParse(Digits, NumberStyles.AllowDecimalPoint, CultureInfo.InvariantCulture, out double size)
        ? IsNegative && size != 0 ? -size : size
        : null;

    /// <summary>The decimal places that matter: zeros at the end do not.</summary>
    public int Decimals => Digits.Contains('.') ? Digits.TrimEnd('0').Length - Digits.IndexOf('.') - 1 : 0;

    private NumberEntry Editable => IsOffered ? Empty : this;

    public static NumberEntry Of(double value, int decimals)
    {
        string digits = Math.Abs(value).ToString($"0.{new string('#', decimals)}", CultureInfo.InvariantCulture);
        return new(digits, value < 0 && digits != "0", IsOffered: true);
    }

    public NumberEntry WithDigit(int digit) => Editable is var entry && entry.Digits.Count(char.IsAsciiDigit) < MostDigits
        ? entry with { Digits = (entry.Digits == "0" ? "" : entry.Digits) + (char)('0' + digit) }
        : this;

    public NumberEntry WithMark() => Editable is var entry && !entry.Digits.Contains('.')
        ? entry with { Digits = entry.Digits == "" ? "0." : entry.Digits + "." }
        : this;

    /// <summary>A minus typed first starts a new number.</summary>
    public NumberEntry Negated() => Editable with { IsNegative = !Editable.IsNegative };

    public NumberEntry Shortened() => Digits == "" ? Empty : new(Digits[..^1], IsNegative);

    public string In(CultureInfo culture) =>
        (IsNegative ? "\u2212" : "") + Digits.Replace(".", culture.NumberFormat.NumberDecimalSeparator, StringComparison.Ordinal);
}
