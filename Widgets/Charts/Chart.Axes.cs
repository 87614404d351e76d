using System.Runtime.CompilerServices;
using Porch.Layout;
using Porch.Rendering;
using Porch.Themes;

namespace Porch.Widgets;

// What surrounds the data: the grid, the numbered axes and the legend.
public sealed partial class Chart
{
    private const int MostGridLines = 100;
    private const int Gap = 4;
    private const int Swatch = 8;

    /// <summary>Whether the axes are numbered. The grid then follows their ticks.</summary>
    public bool ShowsAxes { get; set => Set(ref field, value, Affects.Paint); }

    /// <summary>Whether the series that have names are listed above the plot.</summary>
    public bool ShowsLegend { get; set => Set(ref field, value, Affects.Paint); }

    /// <summary>The unit of the values, such as <c>V</c>.</summary>
    public string Unit { get; set => Set(ref field, TextLimit.Require(value, this), Affects.Paint); } = "";

    /// <summary>The unit along the bottom, such as <c>s</c>.</summary>
    public string XUnit { get; set => Set(ref field, TextLimit.Require(value, this), Affects.Paint); } = "";

    /// <summary>Whether an axis that has a unit takes the SI prefix that suits its scale, such as <c>mV</c>.</summary>
    public bool UsesSiPrefix { get; set => Set(ref field, value, Affects.Paint); }

    /// <summary>How many grid lines run across, when the axes do not show.</summary>
    public int HorizontalGridLines { get; set => Set(ref field, RequireGridLines(value), Affects.Paint); } = 3;

    /// <summary>How many grid lines run down, when the axes do not show.</summary>
    public int VerticalGridLines { get; set => Set(ref field, RequireGridLines(value), Affects.Paint); } = 5;

    private int PlotRadius => CornerRadius ?? (ShowsAxes ? 0 : Theme.Radius);

    private TextStyle LabelStyle => ThemeFont.Caption.In(Theme);

    private int LabelHeight => TextEngine.MeasureNumber("0", LabelStyle).Height;

    private int RequireGridLines(int count, [CallerMemberName] string property = "") =>
        Require(count, count is >= 0 and <= MostGridLines, "from 0 to 100", property);

    private int WidthOf(ReadOnlySpan<char> number) => TextEngine.MeasureNumber(number, LabelStyle).Width;

    private ScaleFormat FormatOf(Interval scale, double step, string unit) =>
        new(scale, step, unit, UsesSiPrefix && unit.Length > 0);

    private Ticks TicksUp(Interval scale, int height) => Ticks.Round(scale, Math.Max(2, height * 2 / (3 * LabelHeight)));

    private int WidestOf(Ticks ticks, ScaleFormat format)
    {
        Span<char> buffer = stackalloc char[ScaleFormat.Longest];
        return Math.Max(WidthOf(format.Write(ticks[0], buffer)), WidthOf(format.Write(ticks[ticks.Count - 1], buffer)));
    }

    internal Plot LayOutPlot()
    {
        var (x, y) = FindScales();
        var area = ContentArea;
        if (ShowsAxes || ShowsLegend)
        {
            // The top label is centred on the plot's edge, so half of it stands above.
            int header = ShowsLegend || Unit.Length > 0 ? LabelHeight : 0;
            area = area.Deflate(
                new Insets(0, header + (ShowsAxes ? LabelHeight / 2 : Gap), 0, ShowsAxes ? LabelHeight + Gap : 0));
        }

        if (ShowsAxes)
        {
            var ticks = TicksUp(y, area.Height);
            int labels = Math.Max(WidthOf("000"), WidestOf(ticks, FormatOf(y, ticks.Step, Unit)));
            area = area.Deflate(new Insets(labels + Gap, 0, 0, 0));
        }

        float inset = Plot.LineThickness / 2;
        foreach (var series in _series)
        {
            inset = Math.Max(inset, series.Kind switch
            {
                SeriesKind.Bar => area.Width / (2f * (series.Samples.HasX ? Math.Max(2, series.Count) : series.Capacity)),
                SeriesKind.Scatter => SeriesPainting.DotDiameter,
                _ => 0,
            });
        }

        return new Plot(area, x, y, inset);
    }

    private void PaintFrame(Painter painter, in Plot plot)
    {
        var area = plot.Area;
        painter.Fill(area, PlotRadius, Theme.Colors.Surface);
        if (ShowsAxes)
        {
            PaintAxisUp(painter, plot);
            PaintAxisAcross(painter, plot);
            return;
        }

        for (int i = 1; i <= HorizontalGridLines; i++)
        {
            painter.Fill(
                area with { Y = area.Y + (area.Height * i / (HorizontalGridLines + 1)), Height = 1 }, Theme.Colors.Control);
        }

        for (int i = 1; i <= VerticalGridLines; i++)
        {
            painter.Fill(area with { X = area.X + (area.Width * i / (VerticalGridLines + 1)), Width = 1 }, Theme.Colors.Control);
        }
    }

    private void PaintAxisUp(Painter painter, in Plot plot)
    {
        Span<char> buffer = stackalloc char[ScaleFormat.Longest];
        var ticks = TicksUp(plot.Y, plot.Area.Height);
        var format = FormatOf(plot.Y, ticks.Step, Unit);
        var label = new Rect(ContentArea.Position, new Size(plot.Area.X - Gap - ContentArea.X, LabelHeight));
        var (unit, color) = (WidthOf(format.WriteUnit(buffer)), Foreground(ThemeColor.Muted));
        painter.DrawNumber(
            format.WriteUnit(buffer), LabelStyle, label with { Width = Math.Max(unit, label.Width) }, color, Alignment.End);
        for (int i = 0; i < ticks.Count; i++)
        {
            int y = (int)MathF.Round(plot.PixelOfY(ticks[i]) - 0.5f);
            painter.Fill(plot.Area with { Y = y, Height = 1 }, Theme.Colors.Control);
            painter.DrawNumber(
                format.Write(ticks[i], buffer), LabelStyle, label with { Y = y - (LabelHeight / 2) }, color, Alignment.End);
        }
    }

    private void PaintAxisAcross(Painter painter, in Plot plot)
    {
        Span<char> buffer = stackalloc char[ScaleFormat.Longest];
        var ticks = Ticks.Round(plot.X, (int)plot.Width / (2 * LabelHeight));
        var format = FormatOf(plot.X, ticks.Step, XUnit);

        // The last label may lie wholly left of its tick, unit and all, and must still clear its neighbour.
        int pitch = (WidestOf(ticks, format) * 3 / 2) + WidthOf(format.WriteUnit(buffer)) + (2 * Gap);
        ticks = Ticks.Round(plot.X, Math.Max(2, (int)plot.Width / pitch));
        format = FormatOf(plot.X, ticks.Step, XUnit);

        // From the right, where the unit goes. A label that would touch the last one is left out.
        int free = ContentArea.Right + Gap;
        for (int i = 0; i < ticks.Count; i++)
        {
            double value = ticks[plot.X.Span > 0 ? ticks.Count - 1 - i : i];
            int x = (int)MathF.Round(plot.PixelOfX(value) - 0.5f);
            painter.Fill(plot.Area with { X = x, Width = 1 }, Theme.Colors.Control);
            int half = WidthOf(format.Write(value, buffer)) / 2;
            var text = format.Write(value, buffer, withUnit: i == 0);
            int width = WidthOf(text), left = Math.Max(ContentArea.X, Math.Min(x - half, ContentArea.Right - width));
            if (left + width + Gap <= free)
            {
                painter.DrawNumber(
                    text, LabelStyle, new Rect(left, plot.Area.Bottom + Gap, width, LabelHeight), Foreground(ThemeColor.Muted));
                free = left;
            }
        }
    }

    private void PaintLegend(Painter painter, in Plot plot)
    {
        if (!ShowsLegend)
        {
            return;
        }

        int named = 0, wanted = 0, keyWidth = Swatch + (3 * Gap);
        foreach (var series in _series)
        {
            named += series.Name.Length > 0 ? 1 : 0;
            wanted += series.Name.Length > 0 ? keyWidth + TextEngine.Layout(series.Name, LabelStyle, maxLines: 1).Size.Width : 0;
        }

        var unit = FormatOf(plot.Y, 1, Unit).WriteUnit(stackalloc char[ScaleFormat.Longest]);
        int room = plot.Area.Right - Math.Max(plot.Area.X, ShowsAxes ? ContentArea.X + WidthOf(unit) : 0);
        int x = plot.Area.Right - Math.Min(wanted, room);
        foreach (var series in _series)
        {
            if (series.Name.Length > 0)
            {
                // Names that do not all fit get equal shares.
                int most = wanted <= room ? Constraints.Unbounded : Math.Max(1, (room / named) - keyWidth);
                var name = TextEngine.Layout(series.Name, LabelStyle, most, maxLines: 1);
                var key = new Rect(x + (2 * Gap), ContentArea.Y, Swatch, LabelHeight);
                painter.Fill(
                    key.Centered(new Size(Swatch, Swatch)), 2, Foreground(series.IsVisible ? series.Color : ThemeColor.Control));
                var color = Foreground(series.IsVisible ? ThemeColor.Text : ThemeColor.Disabled);
                painter.DrawText(name, key with { X = key.Right + Gap, Width = name.Size.Width }, color);
                x += keyWidth + name.Size.Width;
            }
        }
    }
}
