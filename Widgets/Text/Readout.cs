using System.Globalization;
using Porch.Layout;
using Porch.Rendering;
using Porch.Themes;

namespace Porch.Widgets;

/// <summary>A number and its unit. The digits keep their places, so a changing value neither jitters nor costs much to send.</summary>
public class Readout : Widget
{
    private const int MostDecimals = 9;
    private const int LongestNumber = 32;

    /// <summary>The number. NaN shows as dashes.</summary>
    public double Value { get; set => Set(ref field, value, Affects.Layout); }

    /// <summary>How many digits follow the decimal mark.</summary>
    public int Decimals { get; set => Set(ref field, Require(value, value is >= 0 and <= MostDecimals, "from 0 to 9"), Affects.Layout); }

    /// <summary>The unit, such as <c>V</c>.</summary>
    public string Unit { get; set => Set(ref field, value ?? "", Affects.Layout); } = "";

    /// <summary>The font of the number.</summary>
    public ThemeFont Font { get; set => Set(ref field, value, Affects.Layout); } = ThemeFont.Heading;

    /// <summary>The font of the unit. If null, it is the number's, smaller when that is large.</summary>
    public ThemeFont? UnitFont { get; set => Set(ref field, value, Affects.Layout); }

    /// <summary>The colour of the number.</summary>
    public ThemeColor Color { get; set => Set(ref field, value, Affects.Paint); } = ThemeColor.Text;

    /// <summary>Where the number and unit sit across the widget.</summary>
    public Alignment TextAlignment { get; set => Set(ref field, value, Affects.Paint); } = Alignment.Start;

    /// <inheritdoc/>
    public override string ShownText => $"{Format(stackalloc char[LongestNumber])} {Unit}".TrimEnd();

    /// <inheritdoc/>
    protected override Size MeasureContent(Constraints constraints)
    {
        var style = Font.In(Theme);
        var number = TextEngine.MeasureNumber(Format(stackalloc char[LongestNumber]), style);
        return number with { Width = number.Width + WidthOf(LayoutUnit(style), style) };
    }

    /// <inheritdoc/>
    protected override void Paint(Painter painter)
    {
        var style = Font.In(Theme);
        var digits = Format(stackalloc char[LongestNumber]);
        var (area, size, unit) = (ContentArea, TextEngine.MeasureNumber(digits, style), LayoutUnit(style));
        int width = size.Width + WidthOf(unit, style);
        var number = area.Centered(size) with { X = area.X + TextAlignment.Offset(area.Width - width) };
        painter.DrawNumber(digits, style, number, Foreground(Color));
        if (unit is not null)
        {
            var at = new Point(number.X + width - unit.Size.Width, number.Y + TextEngine.NumberFont(style).Baseline - unit.Baseline);
            painter.DrawText(unit, new Rect(at, unit.Size), Foreground(ThemeColor.Muted));
        }
    }

    private static int WidthOf(TextLayout? unit, TextStyle number) => unit is null ? 0 : unit.Size.Width + 1 + (number.Size / 8);

    private TextLayout? LayoutUnit(TextStyle number) => Unit.Length == 0 ? null : TextEngine.Layout(
        Unit, UnitFont?.In(Theme) ?? new TextStyle(number.Family, Math.Max(Math.Min(number.Size, Theme.Type.Body), number.Size / 2)));

    private ReadOnlySpan<char> Format(Span<char> buffer)
    {
        if (!double.IsFinite(Value))
        {
            return double.IsNaN(Value) ? "---" : Value > 0 ? "∞" : "-∞";
        }

        ReadOnlySpan<char> format = [Math.Abs(Value) < 1e15 ? 'F' : 'E', (char)('0' + Decimals)];
        Value.TryFormat(buffer, out int length, format, CultureInfo.InvariantCulture);

        // Noise around zero would make a minus sign flicker.
        ReadOnlySpan<char> text = buffer[..length];
        return text[0] == '-' && !text.ContainsAnyInRange('1', '9') ? text[1..] : text;
    }
}
