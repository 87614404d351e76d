using Porch.Layout;
using Porch.Rendering;
using Porch.Themes;

namespace Porch.Widgets;

/// <summary>An arc that fills clockwise, with the value in the middle.</summary>
public class Gauge : RangeWidget
{
    private const int NaturalDiameter = 140;
    private const double Sweep = 270;

    /// <summary>Creates a gauge from 0 to 100.</summary>
    public Gauge() => Children.Add(Readout);

    /// <summary>The number in the middle. Set its unit, decimals and font; its value follows the gauge's.</summary>
    public Readout Readout { get; } = new() { TextAlignment = Alignment.Center };

    /// <summary>Small text in the opening at the bottom.</summary>
    public string Caption { get; set => Set(ref field, value ?? "", Affects.Paint); } = "";

    /// <summary>The width of the arc's band.</summary>
    public int Thickness { get; set => Set(ref field, RequireLength(value)!.Value, Affects.Paint); } = 10;

    /// <inheritdoc/>
    public override string ShownText => Caption;

    /// <inheritdoc/>
    protected override bool ShrinksAlong(Axis axis) => true;

    /// <inheritdoc/>
    protected override Size MeasureContent(Constraints constraints)
    {
        int diameter = Math.Min(NaturalDiameter, Math.Min(constraints.MaxWidth, constraints.MaxHeight));
        return new Size(diameter, diameter);
    }

    /// <inheritdoc/>
    protected override void OnValueChanged()
    {
        Readout.Value = Value;
        base.OnValueChanged();
    }

    /// <inheritdoc/>
    protected override void Paint(Painter painter)
    {
        int diameter = Math.Min(ContentArea.Width, ContentArea.Height);
        var ring = ContentArea.Centered(new Size(diameter, diameter));
        painter.DrawArc(ring, Thickness, -Sweep / 2, Sweep, Theme.Colors.Control);
        if (FractionOf(Value) is > 0 and var fraction)
        {
            painter.DrawArc(ring, Thickness, -Sweep / 2, Sweep * fraction, Foreground(Color));
        }

        if (Caption.Length > 0)
        {
            var opening = ring.Deflate(new Insets(diameter / 5, diameter * 2 / 3, diameter / 5, 0));
            painter.DrawText(Caption, ThemeFont.Caption.In(Theme), opening, Foreground(ThemeColor.Muted), Alignment.Center);
        }
    }
}
