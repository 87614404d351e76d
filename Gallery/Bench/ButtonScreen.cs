namespace Porch.Gallery;

/// <summary>Twelve buttons in two columns.</summary>
internal sealed class ButtonScreen : Absolute
{
    public ButtonScreen(string word, Emphasis emphasis)
    {
        Background = ThemeColor.Background;
        for (int i = 0; i < 12; i++)
        {
            var button = new Button($"{word} {i + 1}") { Width = 108, Height = 44, CornerRadius = 8, Emphasis = emphasis };
            button.Font = ThemeFont.Body with { Size = 16 };
            Add(button, 8 + (116 * (i % 2)), 8 + (52 * (i / 2)));
        }
    }
}
