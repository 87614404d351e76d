namespace Porch.Widgets.Tests;

/// <summary>A page with two buttons, which counts the ticks of its timer.</summary>
internal sealed class TickingPage : Column
{
    public TickingPage(string name)
    {
        Add(First = new Button($"{name} 1"));
        Add(Second = new Button($"{name} 2"));
    }

    public event Action Attached;

    public Button First { get; }

    public Button Second { get; }

    public int Ticks { get; private set; }

    public bool IsTickingIn(TestApp app)
    {
        int before = Ticks;
        app.Advance(TimeSpan.FromMilliseconds(50));
        return Ticks > before;
    }

    protected override void OnAttached()
    {
        Every(TimeSpan.FromMilliseconds(20), () => Ticks++);
        Attached?.Invoke();
    }
}
