using Porch.Layout;
using Porch.Rendering;
using Porch.Themes;

namespace Porch.Widgets;

/// <summary>A turning arc, for work of unknown length. While it is hidden or scrolled away it costs nothing.</summary>
public sealed class Spinner : Widget
{
    private const int NaturalDiameter = 32;
    private const int StepsInTurn = 20;
    private const double ArcSweep = 100;

    private static readonly TimeSpan StepTime = TimeSpan.FromMilliseconds(50);

    private IDisposable? _turning;
    private int _step;

    /// <summary>The colour of the arc.</summary>
    public ThemeColor Color { get; set => Set(ref field, value, Affects.Paint); } = ThemeColor.Accent;

    /// <inheritdoc/>
    protected override void OnAttached() => WatchShown(isShown =>
    {
        _turning?.Dispose();
        _turning = isShown ? Every(StepTime, Turn) : null;
    });

    /// <inheritdoc/>
    protected override Size MeasureContent(Constraints constraints)
    {
        // Given one side, it makes the other the same.
        int diameter = Width is not null ? constraints.MinWidth : Height is not null ? constraints.MinHeight : NaturalDiameter;
        return new Size(diameter, diameter);
    }

    /// <inheritdoc/>
    protected override void Paint(Painter painter)
    {
        int thickness = 1 + (Math.Min(ContentArea.Width, ContentArea.Height) / 10);
        painter.DrawArc(ContentArea, thickness, 0, 360, Theme.Colors.Control, roundEnds: false);
        painter.DrawArc(ContentArea, thickness, 360.0 * _step / StepsInTurn, ArcSweep, Foreground(Color));
    }

    private void Turn()
    {
        _step = (_step + 1) % StepsInTurn;
        Invalidate(Affects.Paint);
    }
}
