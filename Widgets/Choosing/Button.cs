using Porch.Input;
using Porch.Layout;
using Porch.Rendering;
using Porch.Themes;

namespace Porch.Widgets;

/// <summary>Does something when it is tapped. Sliding off it before lifting does nothing.</summary>
public class Button : Widget
{
    /// <summary>Creates a button.</summary>
    /// <param name="text">What it says.</param>
    /// <param name="clicked">What it does.</param>
    public Button(string text = "", Action? clicked = null)
    {
        Text = text;
        Clicked += clicked;
        AddTap(Click);
    }

    /// <summary>Raised when it is tapped, or on Enter while it has the focus.</summary>
    public event Action? Clicked;

    /// <summary>What it says.</summary>
    public string Text { get; set => Set(ref field, value ?? "", Affects.Layout); } = "";

    /// <summary>The font.</summary>
    public ThemeFont Font { get; set => Set(ref field, value, Affects.Layout); } = ThemeFont.Body.Bold();

    /// <summary>How much it stands out.</summary>
    public Emphasis Emphasis { get; set => Set(ref field, value, Affects.Paint); }

    /// <inheritdoc/>
    public override string ShownText => Text;

    /// <inheritdoc/>
    protected override bool ShrinksAlong(Axis axis) => axis == Axis.Horizontal;

    /// <inheritdoc/>
    protected override Size MeasureContent(Constraints constraints)
    {
        var text = TextEngine.Layout(Text, Font.In(Theme), maxLines: 1).Size;
        return new Size(Math.Max(Theme.TouchTarget, text.Width + (3 * Theme.Spacing)), Math.Max(Theme.TouchTarget, text.Height));
    }

    /// <inheritdoc/>
    protected override void Paint(Painter painter)
    {
        var look = LookOf(Emphasis);
        painter.Fill(painter.Bounds, CornerRadius ?? Theme.Radius, look.Fill);
        painter.Outline(painter.Bounds, CornerRadius ?? Theme.Radius, 1, look.Border);
        painter.DrawText(Text, Font.In(Theme), ContentArea.Deflate(new Insets(2, 0)), look.Content, Alignment.Center);
    }

    /// <inheritdoc/>
    protected override void OnKey(KeyEvent e)
    {
        if (e.IsActivation)
        {
            e.Handled = true;
            Click();
        }
    }

    private void Click() => Clicked?.Invoke();
}
