using Porch.Layout;
using Porch.Themes;

namespace Porch.Widgets;

/// <summary>A page's title, after a back button if there is a page to go back to.</summary>
internal sealed class TitleBar : Widget
{
    private readonly Label _title;
    private readonly BackButton? _back;

    public TitleBar(string title, Action? goBack)
    {
        Background = ThemeColor.Surface;
        Children.Add(_title = new Label(title) { Font = ThemeFont.Title, MaxLines = 1 });
        if (goBack is not null)
        {
            Children.Add(_back = new BackButton(goBack));
        }
    }

    protected override Size MeasureContent(Constraints constraints) =>
        new(0, Math.Max(Theme.TouchTarget, _title.Measure(Constraints.None).Height));

    protected override void ArrangeContent(Rect area)
    {
        _back?.Arrange(area with { Width = Theme.TouchTarget });
        _title.Arrange(area.Deflate(new Insets(_back is null ? Theme.Spacing * 3 / 2 : Theme.TouchTarget, 0, Theme.Spacing, 0)));
    }
}
