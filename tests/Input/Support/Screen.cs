using Porch.Layout;

namespace Porch.Input.Tests;

/// <summary>A 240x320 tree of fake nodes, with a router, a clock, a finger and a log of what the nodes heard.</summary>
internal sealed class Screen
{
    private readonly List<string> _log = [];
    private readonly TimerQueue _timers;
    private TimeSpan _now;
    private Point _finger;

    public Screen()
    {
        _timers = new TimerQueue(() => _now);
        Router = new InputRouter(Root, _timers);
    }

    public FakeNode Root { get; } = new("root", new Rect(0, 0, 240, 320));

    public InputRouter Router { get; }

    public bool HasTimers => _timers.NextDue != TimeSpan.MaxValue;

    public string Focused => Router.Focus.Focused?.ToString();

    public void Log(string entry) => _log.Add(entry);

    /// <summary>Checks all that was heard since the last check.</summary>
    public void Expect(params string[] entries)
    {
        Assert.Equal(entries, _log);
        _log.Clear();
    }

    public FakeNode Listen(FakeNode node)
    {
        node.Pointer += e => Log($"{node} {e.Kind}");
        return node;
    }

    public FakeNode Button(FakeNode node)
    {
        var tap = new TapGesture();
        tap.PressedChanged += pressed => Log($"{node} {(pressed ? "pressed" : "released")}");
        tap.Tapped += _ => Log($"{node} tapped");
        node.Gestures.Add(tap);
        return node;
    }

    public DragGesture Drag(FakeNode node, Axis? axis)
    {
        var drag = new DragGesture(axis);
        drag.Started += _ => Log($"{node} started");
        drag.Ended += e => Log($"{node} ended {e.Total}");
        node.Gestures.Add(drag);
        return drag;
    }

    public FakeNode Dialog(string name = "dialog")
    {
        FakeNode dialog = Root.Add(name, 40, 120, 160, 100);
        dialog.IsModal = true;
        return dialog;
    }

    public void Down(int x, int y) => Send(PointerKind.Down, new Point(x, y));

    public void Up() => Send(PointerKind.Up, _finger);

    public void Cancel() => Send(PointerKind.Cancel, _finger);

    public void Tap(int x, int y)
    {
        Down(x, y);
        Wait(50);
        Up();
    }

    /// <summary>Moves the finger in a straight line, with a sample every 5 ms.</summary>
    public void Slide(int dx, int dy, int ms = 100)
    {
        Point from = _finger;
        for (int t = 5; t <= ms; t += 5)
        {
            Wait(5);
            Send(PointerKind.Move, from + new Point(dx * t / ms, dy * t / ms));
        }
    }

    public void Stroke(int x, int y, int dx, int dy, int ms = 100)
    {
        Down(x, y);
        Slide(dx, dy, ms);
        Up();
    }

    public void Wait(int ms)
    {
        _now += TimeSpan.FromMilliseconds(ms);
        _timers.RunDue();
    }

    private void Send(PointerKind kind, Point position)
    {
        _finger = position;
        Router.Pointer(new PointerSample(kind, position, _now));
    }
}
