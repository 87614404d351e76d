using Porch.Layout;

namespace Porch.Widgets;

/// <summary>Scrolls one child, which may be as long as it likes along the axis.</summary>
public class ScrollView : Scroller
{
    private Widget? _content;

    /// <summary>Creates a scroll view around <paramref name="content"/>.</summary>
    public ScrollView(Widget? content = null) => Content = content;

    /// <summary>What is scrolled.</summary>
    public Widget? Content { get => _content; set => SetChild(ref _content, value); }

    /// <inheritdoc/>
    protected override Size MeasureContent(Constraints constraints) =>
        Content?.Measure(constraints.With(Axis, 0, Constraints.Unbounded)) ?? default;

    /// <inheritdoc/>
    protected override void ArrangeContent(Rect area)
    {
        int length = Math.Max(area.Size.Along(Axis), MeasureContent(Constraints.Tight(area.Size)).Along(Axis));
        Content?.Arrange(new Rect(area.Position, Size.Of(Axis, length, area.Size.Across(Axis))));
        SetContentLength(length);
    }
}
