using Porch.Layout;
using Porch.Rendering;
using Porch.Themes;

namespace Porch.Widgets;

/// <summary>The open list of a drop-down: below it, else above it, else over it, and always wholly on the screen.</summary>
internal sealed class DropDownMenu : ModalLayer
{
    /// <summary>Between the edge of the sheet and its lines.</summary>
    public const int Rim = 4;

    /// <summary>Half a line shows that there is more to scroll to.</summary>
    private const double MostLines = 5.5;

    private readonly Widget _anchor;
    private readonly Func<int> _naturalWidth;
    private readonly Sheet _sheet;

    public DropDownMenu(Widget anchor, Column options, Func<int> naturalWidth, Action dismiss)
        : base(dismiss)
    {
        (_anchor, _naturalWidth) = (anchor, naturalWidth);
        Add(_sheet = new Sheet { Padding = Rim, Children = { new ScrollView(options) } });
    }

    protected override void ArrangeContent(Rect area)
    {
        var (room, anchor) = (area.Deflate(Rim), Mirrored(_anchor.ScreenBounds).Inflate(new Insets(0, Rim)));
        int width = Math.Min(room.Width, Math.Max(anchor.Width, _naturalWidth()));
        int tallest = Math.Min(room.Height, (int)(MostLines * Theme.TouchTarget) + (2 * Rim));
        int height = _sheet.Measure(new Constraints(width, width, 0, tallest)).Height;
        int top = anchor.Bottom + height > room.Bottom && anchor.Y - height >= room.Y ? anchor.Y - height : anchor.Bottom;
        _sheet.Arrange(new Rect(Math.Clamp(anchor.X, room.X, room.Right - width), Math.Clamp(top, room.Y, room.Bottom - height), width, height));
    }

    private sealed class Sheet : Overlay
    {
        protected override void Paint(Painter painter)
        {
            var border = LookOf(Emphasis.Neutral).Border;
            painter.DrawBody(painter.Bounds, Theme.Radius, new Look(Theme.Colors.Surface, default, border.A > 0 ? border : Theme.Colors.Outline));
        }
    }
}
