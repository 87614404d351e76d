using Porch.Input;

namespace Porch.Drivers;

/// <summary>
/// The key codes of linux/input-event-codes.h, read as a US keyboard, which is how barcode readers are shipped.
/// </summary>
internal static class KeyMap
{
    public const int LeftControl = 29;
    public const int LeftShift = 42;
    public const int RightShift = 54;
    public const int LeftAlt = 56;
    public const int CapsLock = 58;
    public const int F1 = 59;
    public const int RightControl = 97;
    public const int RightAlt = 100;

    /// <summary>Runs of keys with consecutive codes.</summary>
    private static readonly (int First, string Plain, string Shifted)[] Rows =
    [
        (2, "1234567890-=", "!@#$%^&*()_+"),
        (16, "qwertyuiop[]", "QWERTYUIOP{}"),
        (30, "asdfghjkl;'`", "ASDFGHJKL:\"~"),
        (43, "\\zxcvbnm,./", "|ZXCVBNM<>?"),
        (55, "*", "*"),
        (57, " ", " "),
        (71, "789-456+1230.", "789-456+1230."),
        (98, "/", "/"),
    ];

    public static Key? KeyOf(int code, bool isShifted) => code switch
    {
        1 or 158 => Key.Escape,
        14 => Key.Backspace,
        15 => isShifted ? Key.BackTab : Key.Tab,
        28 or 96 or 352 or 353 => Key.Enter,
        >= F1 and < F1 + 8 => Key.F1 + (code - F1),
        102 => Key.Home,
        103 => Key.Up,
        104 => Key.PageUp,
        105 => Key.Left,
        106 => Key.Right,
        107 => Key.End,
        108 => Key.Down,
        109 => Key.PageDown,
        111 => Key.Delete,
        _ => CharacterOf(code, isShifted, isCapital: false) is null ? null : Key.Character,
    };

    public static char? CharacterOf(int code, bool isShifted, bool isCapital)
    {
        foreach (var (first, plain, shifted) in Rows)
        {
            if (code - first is >= 0 and var index && index < plain.Length)
            {
                return isShifted != (isCapital && char.IsAsciiLetter(plain[index])) ? shifted[index] : plain[index];
            }
        }

        return null;
    }
}
