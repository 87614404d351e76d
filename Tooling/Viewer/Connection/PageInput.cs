using System.Globalization;
using Porch.Hosting;
using Porch.Layout;

namespace Porch.Viewer;

/// <summary>Passes one page's touches, keys and turns to the board, and its other wishes to the tools.</summary>
internal sealed class PageInput(IViewedBoard board, SharedFinger finger, PageTools? tools, bool allowsControl)
{
    private const int MaxTurn = 100;

    /// <summary>Acts on a message, or returns false if it is not one that the page sends, or may send.</summary>
    public bool TryApply(string message)
    {
        var words = message.Split(' ');
        return tools?.TryLook(words) == true || (allowsControl && (TryInput(message) || tools?.TryControl(words) == true));
    }

    /// <summary>Lifts the finger if this page holds it.</summary>
    public void LiftFinger() => finger.Release(this);

    private bool TryInput(string message)
    {
        switch (message.Split(' ', 2))
        {
            case ["down", var place] when ReadPoint(place) is { } point:
                finger.Press(this, point);
                return true;
            case ["move", var place] when ReadPoint(place) is { } point:
                finger.Move(this, point);
                return true;
            case ["up"]:
                LiftFinger();
                return true;
            case ["key", var name] when KeyNames.All.Contains(name):
                tools?.Record(recorder => recorder.Key(name));
                board.Key(name);
                return true;
            case ["type", var text] when text.Length > 0 && !text.Any(char.IsControl):
                tools?.Record(recorder => recorder.Type(text));
                board.Type(text);
                return true;
            case ["turn", var count] when ReadNumber(count) is { } asked:
                var steps = Math.Clamp(asked, -MaxTurn, MaxTurn);
                tools?.Record(recorder => recorder.Turn(steps));
                board.Turn(steps);
                return true;
            default:
                return false;
        }
    }

    private static Point? ReadPoint(string text) =>
        text.Split(' ') is [var left, var top] && ReadNumber(left) is { } x && ReadNumber(top) is { } y ? new(x, y) : null;

    private static int? ReadNumber(string text) =>
        int.TryParse(text, NumberStyles.AllowLeadingSign, CultureInfo.InvariantCulture, out var number) ? number : null;
}
