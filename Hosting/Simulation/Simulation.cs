using Porch.Input;
using Porch.Layout;
using Porch.Rendering;
using Porch.Widgets;

namespace Porch.Hosting;

/// <summary>
/// An app running on a virtual board, and what a person in front of it can do. Actions that take time are sequences
/// of delays, so that a script, a test and either clock can all play them. Use it on the UI thread.
/// </summary>
internal sealed class Simulation(Session session, SimulatedBoard board, SimulatedControls controls)
{
    /// <summary>A frame being sent, one waiting and one being painted: after them the present state has been shown.</summary>
    private const int UpdatesInFlight = 3;

    private static readonly TimeSpan Glance = TimeSpan.FromMilliseconds(2);
    private static readonly TimeSpan TapLength = TimeSpan.FromMilliseconds(80);

    /// <summary>Long enough for the debounce to accept a press, or a release.</summary>
    public static readonly TimeSpan ContactSettling = TimeSpan.FromMilliseconds(60);

    private static readonly TimeSpan LongestCatchUp = TimeSpan.FromSeconds(5);

    private readonly SimulatedFaults _faults = new(board, session.Tree.Timers);

    /// <summary>The names that <see cref="Inject(string)"/> takes.</summary>
    public static IReadOnlyList<string> FaultNames => SimulatedFaults.AllNames;

    public Session Session => session;

    public SimulatedBoard Board => board;

    /// <summary>
    /// Whether all that was sent has been scanned onto the glass, and nothing more is on its way. Any thread may ask.
    /// </summary>
    public bool IsGlassStill => session.Flush.IsIdle && board.Screen.IsGlassCurrent;

    public IEnumerable<TimeSpan> Tap(Point point)
    {
        board.Press(point);
        yield return TapLength;
        board.Release();
        yield return ContactSettling;
    }

    public IEnumerable<TimeSpan> Drag(Point from, Point to, TimeSpan duration)
    {
        board.Press(from);
        yield return ContactSettling;
        var start = session.Tree.Timers.Now;
        for (double done = 0; done < 1;)
        {
            yield return Glance;
            done = Math.Min(1, (session.Tree.Timers.Now - start) / (duration + TimeSpan.FromTicks(1)));
            board.Move(from + new Point((int)Math.Round((to.X - from.X) * done), (int)Math.Round((to.Y - from.Y) * done)));
        }

        // Long enough for the end point to be read, and too short to rob a fling of its speed.
        yield return 6 * Glance;
        board.Release();
        yield return ContactSettling;
    }

    /// <summary>A key that the board has goes through its pin, which takes time: see <see cref="FinishKeys"/>.</summary>
    public void Press(Key key, string text = "")
    {
        if (!controls.TryPress(key, text))
        {
            PressOnKeyboard(key, text);
        }
    }

    /// <summary>Presses a key by one of <see cref="KeySpelling.All"/>.</summary>
    public void Press(string name) => Press(KeySpelling.ToKey(name), name == "space" ? " " : "");

    public void Type(string text)
    {
        foreach (var character in text.EnumerateRunes())
        {
            PressOnKeyboard(Key.Character, character.ToString());
        }
    }

    public void Turn(int steps)
    {
        if (!controls.TryTurn(steps))
        {
            session.Tree.Settle();
            session.Tree.Input.Turn(steps);
        }
    }

    public void Inject(BoardFault fault) => _faults.Inject(fault);

    /// <exception cref="ArgumentException">It is none of <see cref="FaultNames"/>.</exception>
    public void Inject(string name) => Inject(SimulatedFaults.Named(name));

    /// <summary>Waits until the presses and turns that go through pins are over.</summary>
    public IEnumerable<TimeSpan> FinishKeys()
    {
        while (controls.IsBusy || session.Keyboard is { IsBusy: true })
        {
            yield return Glance;
        }
    }

    /// <summary>Waits until the glass shows the present state, or a later one if the app keeps changing.</summary>
    public IEnumerable<TimeSpan> CatchUp()
    {
        var giveUp = session.Tree.Timers.Now + LongestCatchUp;
        while (session.Tree.Transitions.IsRunning && session.Tree.Timers.Now < giveUp)
        {
            yield return Glance;
        }

        long enough = session.Updates.Total + UpdatesInFlight + 1;
        while (!(session.Ui.IsIdle && IsGlassStill) && session.Updates.Total < enough && session.Tree.Timers.Now < giveUp)
        {
            yield return Glance;
        }
    }

    /// <summary>The widgets that show on the screen and are not shut out by a dialog, controls first.</summary>
    public IEnumerable<Widget> Reachable()
    {
        session.Tree.Settle();
        var scope = (Widget)session.Tree.Input.Focus.Scope;
        return scope.Descendants().Where(widget => !ShownPart(widget).IsEmpty).OrderBy(widget => !widget.IsFocusable);
    }

    /// <summary>The first reachable widget that shows <paramref name="textOrName"/> or has that name.</summary>
    public T? Find<T>(string textOrName)
        where T : Widget =>
            Reachable().OfType<T>().FirstOrDefault(widget => widget.ShownText == textOrName || widget.Name == textOrName);

    /// <summary>The part of a widget that its ancestors do not clip or hide.</summary>
    public static Rect ShownPart(Widget widget) =>
        !widget.IsVisible
            ? default
            : widget.Parent is { } parent ? widget.ScreenBounds.Intersect(ShownPart(parent)) : widget.ScreenBounds;

    /// <summary>Says that no widget shows <paramref name="text"/>, and which texts do show.</summary>
    public string DescribeMissing(string text)
    {
        string[] shown = [.. Reachable().Select(widget => widget.ShownText).OfType<string>().Where(each => each != "").Distinct()];
        string guess = Names.Nearest(text, shown) is { } nearest ? $" Did you mean {UserText.Quote(nearest)}?" : "";
        return $"nothing on the screen shows {UserText.Quote(text)}.{guess} It shows: {string.Join(", ", shown.Take(20).Select(UserText.Quote))}.";
    }

    public BoardCounters Count(long now) => new(
        Nanos.ToTimeSpan(now),
        session.Updates.Total,
        Nanos.ToTimeSpan(board.Chips.BusTime),
        board.Screen.Refreshes,
        board.Screen.TornRefreshes,
        session.Updates[UpdateOutcome.Oversized],
        board.Chips.ViolationCount);

    private void PressOnKeyboard(Key key, string text)
    {
        if (session.Keyboard is null)
        {
            session.Tree.Settle();
            session.Tree.Input.Key(key, text);
        }
        else if (!board.Devices.TryStrike(key, text))
        {
            // A character that the keyboard has no key for must not overtake those that it has.
            session.Keyboard.Press(key, text);
        }
    }
}
