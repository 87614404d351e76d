using Porch.Input;

namespace Porch.Widgets.Tests;

/// <summary>Works the keyboard on the screen as a person would, by one means only.</summary>
internal static class Typist
{
    public static void TapKeys(this TestApp app, params string[] labels)
    {
        foreach (string label in labels)
        {
            app.Tap(app.KeyNamed(label).Center);
        }
    }

    public static void TurnToKeys(this TestApp app, params string[] labels)
    {
        foreach (string label in labels)
        {
            // Keys follow each other in reading order.
            for (int i = 0; i < 60 && app.Highlight() is var at && app.KeyNamed(label) is var key && at != key; i++)
            {
                app.Turn(key.Y == at.Y ? Math.Sign(key.X - at.X) : Math.Sign(key.Y - at.Y));
            }

            app.Press(Key.Enter);
        }
    }

    public static void ArrowToKeys(this TestApp app, params string[] labels)
    {
        foreach (string label in labels)
        {
            for (int i = 0; i < 20 && app.Highlight() is var at && app.KeyNamed(label) is var key && at != key; i++)
            {
                app.Press(
                    key.Y > at.Y ? Key.Down : key.Y < at.Y ? Key.Up : key.X > at.X ? Key.Right : Key.Left);
            }

            app.Press(Key.Enter);
        }
    }

    public static Keyboard Keyboard(this TestApp app) => app.Root.Parent.Descendants().OfType<Keyboard>().LastOrDefault();

    public static Rect KeyNamed(this TestApp app, string label) =>
        app.Keyboard()?.FindPart(label)?.Offset(app.Keyboard().ScreenBounds.Position)
        ?? throw new InvalidOperationException($"No key shows \"{label}\".");

    private static Rect Highlight(this TestApp app) =>
        app.Keyboard().HighlightedKey.Value.Offset(app.Keyboard().ScreenBounds.Position);
}
