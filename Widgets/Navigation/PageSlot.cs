using Porch.Input;
using Porch.Layout;

namespace Porch.Widgets;

/// <summary>One page under an optional header. Only the current slot takes input; the other is merely seen sliding.</summary>
internal sealed class PageSlot : Widget, IInputNode
{
    private Widget? _header;
    private Widget? _page;

    public Widget? Header { get => _header; set => SetChild(ref _header, value); }

    public Widget? Page { get => _page; set => SetChild(ref _page, value); }

    public bool IsCurrent { get; set; }

    bool IInputNode.IsVisible => IsCurrent;

    protected override Size MeasureContent(Constraints constraints)
    {
        var header = new Insets(0, HeaderHeight(constraints.MaxWidth), 0, 0);
        return (Page?.Measure(constraints.Deflate(header)) ?? default).Inflate(header);
    }

    protected override void ArrangeContent(Rect area)
    {
        int height = HeaderHeight(area.Width);
        Header?.Arrange(area with { Height = height });
        Page?.Arrange(area.Deflate(new Insets(0, height, 0, 0)));
    }

    private int HeaderHeight(int width) => Header?.Measure(new Constraints(0, width, 0, Constraints.Unbounded)).Height ?? 0;
}
