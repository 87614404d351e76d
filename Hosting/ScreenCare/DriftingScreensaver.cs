using Porch.Layout;
using Porch.Rendering;
using Porch.Themes;
using Porch.Widgets;

namespace Porch.Hosting;

/// <summary>A screensaver that moves one small widget, such as a logo or a clock, to a new place every four seconds.</summary>
public sealed class DriftingScreensaver : Widget
{
    // Steps of these shares of the free width and height never repeat a place, and cover the screen evenly.
    private const double StepAcross = 0.7548776662, StepDown = 0.5698402910;
    private const int MarkSize = 48;

    private static readonly TimeSpan Period = TimeSpan.FromSeconds(4);
    private static readonly Color MarkColor = new(110, 118, 130);

    private readonly Widget _content;
    private (double Across, double Down) _place = (0.5, 0.5);

    /// <param name="content">What it moves; a grey moon if null.</param>
    public DriftingScreensaver(Widget? content = null) =>
        Children.Add(_content = content ?? new Icon(Icons.Moon) { Size = MarkSize, Color = MarkColor });

    /// <inheritdoc/>
    protected override void OnAttached() => Every(Period, () =>
    {
        _place = ((_place.Across + StepAcross) % 1, (_place.Down + StepDown) % 1);
        Invalidate(Affects.Layout);
    });

    /// <inheritdoc/>
    protected override Size MeasureContent(Constraints constraints) => _content.Measure(constraints);

    /// <inheritdoc/>
    protected override void ArrangeContent(Rect area)
    {
        var size = _content.Measure(Constraints.Loose(area.Size));
        var offset =
            new Point((int)((area.Width - size.Width) * _place.Across), (int)((area.Height - size.Height) * _place.Down));
        _content.Arrange(new Rect(area.Position + offset, size));
    }
}
