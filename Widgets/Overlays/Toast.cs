using Porch.Rendering;

namespace Porch.Widgets;

/// <summary>Brief messages at the foot of the screen, one at a time. They take no focus, and a tap dismisses one.</summary>
public static class Toast
{
    private static readonly TimeSpan UsualDuration = TimeSpan.FromSeconds(2.5);

    /// <summary>
    /// Shows a message after those that are waiting. At most four wait, and the oldest gives way; one that is already
    /// showing or waiting is not repeated.
    /// </summary>
    /// <param name="owner">A widget whose screen and theme to use. The toast outlives it.</param>
    /// <param name="text">What it says, in up to three lines.</param>
    /// <param name="duration">How long it stays; 2.5 seconds if null.</param>
    /// <returns>False if <paramref name="owner"/> is not on a screen, so that there is nowhere to show it.</returns>
    public static bool Show(Widget owner, string text, TimeSpan? duration = null)
    {
        ArgumentNullException.ThrowIfNull(owner);
        ArgumentNullException.ThrowIfNull(text);
        ArgumentOutOfRangeException.ThrowIfGreaterThan(text.Length, TextEngine.MaxLength);
        ArgumentOutOfRangeException.ThrowIfLessThanOrEqual(duration ?? UsualDuration, TimeSpan.Zero, nameof(duration));
        if (owner.Tree is not { } tree)
        {
            return false;
        }

        tree.VerifyAccess(owner);
        var ownTheme = owner.Theme == tree.Theme ? null : owner.Theme;
        ToastQueue.Of(tree).Add(new(text, duration ?? UsualDuration, ownTheme, owner.IsRightToLeft));
        return true;
    }
}
