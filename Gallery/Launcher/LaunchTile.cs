namespace Porch.Gallery;

/// <summary>A button with a large icon over its name.</summary>
internal sealed class LaunchTile(string name, Shape icon, ThemeColor color, Action launch) : Button(name, launch)
{
    private const int IconSize = 32;
    private const int NameHeight = 22;

    protected override void Paint(Painter painter)
    {
        var content = painter.Bounds.Centered(new Size(painter.Bounds.Width, IconSize + NameHeight + 4));
        var font = (ThemeFont.Body with { Size = 13 }).Bold();
        painter.Fill(painter.Bounds, Theme.Radius, IsPressed ? Theme.Colors.Control : Theme.Colors.Surface);
        painter.DrawShape(icon, content.Centered(new Size(IconSize, IconSize)) with { Y = content.Y }, color.In(Theme));
        painter.DrawText(
            Text,
            font.In(Theme),
            content with { Y = content.Bottom - NameHeight, Height = NameHeight },
            Theme.Colors.Text,
            Alignment.Center);
    }
}
