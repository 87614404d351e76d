using Porch.Input;
using Porch.Layout;
using Porch.Rendering;

namespace Porch.Widgets;

/// <summary>Chooses a value by dragging a thumb along a track, or by tapping the track.</summary>
public class Slider : RangeInput
{
    private const int NaturalWidth = 160;
    private const int TrackThickness = 6;
    private const int ThumbDiameter = 22;
    private const int HaloDiameter = 32;

    /// <summary>Creates a slider from 0 to 100.</summary>
    public Slider()
    {
        var tap = new TapGesture();
        tap.Tapped += ChooseAt;
        var drag = new DragGesture(Axis.Horizontal);
        drag.Contact += _ => IsPressed = true;
        drag.Moved += e => ChooseAt(e.Position);
        drag.Ended += _ => IsPressed = false;
        drag.Cancelled += () => IsPressed = false;
        Gestures.Add(tap);
        Gestures.Add(drag);
    }

    /// <summary>The stretch over which the middle of the thumb moves.</summary>
    private Rect Travel => ContentArea.Centered(new Size(Math.Max(1, ContentArea.Width - HaloDiameter), TrackThickness));

    /// <inheritdoc/>
    protected override bool ShrinksAlong(Axis axis) => axis == Axis.Horizontal;

    /// <inheritdoc/>
    protected override Size MeasureContent(Constraints constraints) => new(NaturalWidth, Theme.TouchTarget);

    /// <inheritdoc/>
    protected override void Paint(Painter painter)
    {
        var track = Travel.Inflate(new Insets(ThumbDiameter / 2, 0));
        var thumb = new Rect(Travel.X + (int)Math.Round(Travel.Width * FractionOf(Value)), Travel.Center.Y, 0, 0);
        var color = Foreground(Color);
        painter.Fill(track, TrackThickness, Theme.Colors.Control);
        painter.Fill(track with { Width = thumb.X - track.X }, TrackThickness, color);
        painter.Fill(thumb.Inflate(HaloDiameter / 2), HaloDiameter, color.WithOpacity(IsPressed ? 0.3 : 0));
        painter.Fill(thumb.Inflate(ThumbDiameter / 2), ThumbDiameter, color);
    }

    private void ChooseAt(Point position) => Choose((double)(position.X - Travel.X) / Travel.Width);
}
