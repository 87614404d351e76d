using Porch.Layout;
using Porch.Rendering;
using Porch.Themes;

namespace Porch.Widgets;

/// <summary>One line of a <see cref="DropDownMenu"/>. The chosen one is ticked.</summary>
internal sealed class MenuOption(Action choose) : ChoiceOption(choose)
{
    protected override Size MeasureContent(Constraints constraints) => new(0, Theme.TouchTarget);

    protected override void Paint(Painter painter)
    {
        var atRest = new Look { Fill = Color.Transparent, Content = Foreground(IsChosen ? ThemeColor.Accent : ThemeColor.Text) };
        var look = IsPressed ? LookOf(Emphasis.Quiet) : atRest;
        painter.DrawBody(painter.Bounds, Theme.Radius, look);
        var line = painter.Bounds.Inflate(new Insets(DropDownMenu.Gutter, 0));
        var tick = IsChosen ? Icons.Check : null;
        new DropDownLine(Theme, IsRightToLeft).Paint(painter, line, Text, look.Content, tick, look.Content);
    }
}
