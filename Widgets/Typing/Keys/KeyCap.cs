using Porch.Input;
using Porch.Rendering;
using Porch.Themes;

namespace Porch.Widgets;

/// <summary>One key of a <see cref="KeyboardLayout"/>. Change its width or look with a <c>with</c> expression.</summary>
public sealed record KeyCap
{
    private const double Wide = 1.5;

    private KeyCap(string label) => Label = label;

    /// <summary>Makes the next letter a capital; pressed again, every letter.</summary>
    public static KeyCap Shift { get; } = new("Shift") { Icon = Icons.Shift, Width = Wide };

    /// <summary>Erases before the caret, and repeats while it is held.</summary>
    public static KeyCap Backspace { get; } =
        Sending(Input.Key.Backspace, "Backspace") with { Icon = Icons.Backspace, Width = Wide };

    /// <summary>Submits, or starts a new line.</summary>
    public static KeyCap Enter { get; } = Sending(Input.Key.Enter, "Enter") with { Icon = Icons.Enter, Width = Wide };

    /// <summary>Puts the keyboard away, as Escape does.</summary>
    public static KeyCap Hide { get; } = Sending(Input.Key.Escape, "Hide") with { Icon = Icons.ChevronDown, Width = Wide };

    /// <summary>The space bar. It is blank; tests and scripts find it as "Space".</summary>
    public static KeyCap Space { get; } = Typing(" ") with { Width = 4 };

    /// <summary>What the key shows, unless it has an icon, and the name by which tests and scripts find it.</summary>
    public string Label { get; init => field = value ?? ""; }

    /// <summary>A picture in place of the label.</summary>
    public Shape? Icon { get; init; }

    /// <summary>Its width, where a letter's is 1.</summary>
    public double Width
    {
        get;
        init => field = value is > 0 and <= 100
            ? value
            : throw new ArgumentOutOfRangeException(nameof(Width), value, "A key's width must be above 0 and at most 100.");
    } = 1;

    /// <summary>What it sends; null for shift and for keys that turn the page.</summary>
    internal Key? Key { get; private init; }

    internal string Text { get; private init; } = "";

    internal string ShiftedText { get; private init; } = "";

    internal int? Page { get; private init; }

    internal bool IsShift => Key is null && Page is null;

    internal bool Repeats => Key is Input.Key.Backspace or Input.Key.Left or Input.Key.Right;

    internal bool Finishes => Key is Input.Key.Enter or Input.Key.Escape;

    /// <summary>
    /// A key that types <paramref name="text"/>, or with shift <paramref name="shifted"/>, by default its capital.
    /// </summary>
    public static KeyCap Typing(string text, string? shifted = null)
    {
        ArgumentException.ThrowIfNullOrEmpty(text);
        return new(text) { Key = Input.Key.Character, Text = text, ShiftedText = shifted ?? text.ToUpperInvariant() };
    }

    /// <summary>A key for each grapheme of <paramref name="characters"/>.</summary>
    public static KeyCap[] Each(string characters)
    {
        ArgumentNullException.ThrowIfNull(characters);
        return [.. Graphemes.Of(characters).Select(range => Typing(characters[range]))];
    }

    /// <summary>A key that acts as <paramref name="key"/> of a hardware keyboard does.</summary>
    public static KeyCap Sending(Key key, string label) => key is Input.Key.Character or Input.Key.Turn
        ? throw new ArgumentException($"A key cannot send {key}. For text, use {nameof(Typing)}.", nameof(key))
        : new(label) { Key = Enums.Require(key, nameof(key)) };

    /// <summary>A key that shows another page of the layout, counted from 0.</summary>
    public static KeyCap ToPage(int page, string label) => new(label) { Page = page, Width = Wide };

    internal string LabelWhen(bool isShifted) => isShifted && Label == Text ? ShiftedText : Label;

    internal bool IsCalled(string name, bool isShifted) => name == LabelWhen(isShifted) || (name == nameof(Space) && Text == " ");
}
