namespace Porch.Gallery;

/// <summary>A visitor kiosk: a form, and then a badge to scan.</summary>
internal sealed class CheckInKiosk : AppPage
{
    private int _lastBadge = 1040;

    protected override Widget Build(bool isLandscape)
    {
        var pages = new Navigator { Grow = 1 };
        pages.Push(NewForm());
        return new Column(gap: 8, padding: 8) { Header("Welcome", Caption("Visitor check-in")), pages };

        CheckInForm NewForm() => new(isLandscape, (name, host) =>
            pages.Replace(new Badge(name, host, ++_lastBadge, isLandscape, done: () => pages.Replace(NewForm()))));
    }
}
