using System.Text;

namespace Porch.Rendering;

/// <summary>Decides from which side a text is read.</summary>
internal static class BaseDirection
{
    private const int LeftToRightMark = 0x200E;
    private const int RightToLeftMark = 0x200F;

    /// <summary>
    /// In a left-to-right widget the first strong character decides. In a right-to-left one any right-to-left letter
    /// does, so that an Arabic sentence may start with "USB" while "-5 V" keeps its order.
    /// </summary>
    public static bool IsRightToLeft(ReadOnlySpan<char> text, bool isRightToLeft)
    {
        foreach (var rune in text.EnumerateRunes())
        {
            bool isLetter = Rune.IsLetter(rune);
            if (rune.Value == RightToLeftMark || (isLetter && IsInRightToLeftBlock(rune.Value)))
            {
                return true;
            }

            if (!isRightToLeft && (isLetter || rune.Value == LeftToRightMark))
            {
                return false;
            }
        }

        return false;
    }

    /// <summary>The ranges that Unicode keeps for right-to-left scripts.</summary>
    private static bool IsInRightToLeftBlock(int codePoint) => codePoint
        is (>= 0x0590 and <= 0x08FF) or (>= 0xFB1D and <= 0xFDFF) or (>= 0xFE70 and <= 0xFEFF)
        or (>= 0x10800 and <= 0x10FFF) or (>= 0x1E800 and <= 0x1EFFF);
}
