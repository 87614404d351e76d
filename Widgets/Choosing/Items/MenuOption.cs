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
        var look = IsPressed ? LookOf(Emphasis.Quiet) : new Look(default, Foreground(IsChosen ? ThemeColor.Accent : ThemeColor.Text));
        painter.DrawBody(painter.Bounds, Theme.Radius - DropDownMenu.Rim, look);
        var line = painter.Bounds.Inflate(new Insets(DropDownMenu.Rim, 0));
        new DropDownLine(Theme, IsRightToLeft).Paint(painter, line, Text, look.Content, IsChosen ? Icons.Check : null, look.Content);
    }
}
