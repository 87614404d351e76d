using System.Collections;
using Porch.Layout;
using Porch.Themes;

namespace Porch.Widgets;

/// <summary>Pages of which one shows. The others keep their state but are off the screen, so their timers stop.</summary>
/// <remarks>It gathers what its kinds have in common. An app cannot derive from it.</remarks>
public abstract class PageSwitcher : Widget, IEnumerable<Widget>
{
    private readonly List<Widget> _pages = [];
    private int _selectedIndex = -1;

    private protected PageSwitcher(Transition transition) => Transition = transition;

    /// <summary>Raised with <see cref="SelectedIndex"/> when that changes, or another page takes its place.</summary>
    public event Action<int>? SelectedIndexChanged;

    /// <summary>The pages, in order.</summary>
    public IReadOnlyList<Widget> Pages => _pages.AsReadOnly();

    /// <summary>The index of the page that shows; -1 while there are none.</summary>
    public int SelectedIndex
    {
        get => _selectedIndex;
        set
        {
            if (value != _selectedIndex)
            {
                Require(value, value >= 0 && value < PageCount, $"the index of one of its {PageCount} pages");
                Select(value, Transition == Transition.Slide ? Math.Sign(value - _selectedIndex) : 0);
            }
        }
    }

    /// <summary>How one page gives way to another.</summary>
    public Transition Transition { get; set => Set(ref field, Enums.Require(value), Affects.Nothing); }

    internal int PageCount => _pages.Count;

    private protected PageHost Host { get; } = new() { Grow = 1, Shrink = 1 };

    private static FlexLayout Stack => new(Axis.Vertical, 0, Justify.Start);

    /// <summary>Takes a page out. If it was showing, its neighbour shows instead.</summary>
    /// <returns>Whether it was one of the pages.</returns>
    public bool Remove(Widget page)
    {
        Tree?.VerifyAccess(this);
        int index = _pages.IndexOf(page);
        if (index < 0)
        {
            return false;
        }

        Host.Rest();
        _pages.RemoveAt(index);
        OnPageRemoved(index);
        if (index <= _selectedIndex)
        {
            Select(index < _selectedIndex ? _selectedIndex - 1 : Math.Min(index, PageCount - 1), side: 0);
        }

        Refresh();
        return true;
    }

    /// <inheritdoc/>
    public IEnumerator<Widget> GetEnumerator() => _pages.GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    /// <inheritdoc/>
    protected override bool ShrinksAlong(Axis axis) => true;

    /// <inheritdoc/>
    protected override Size MeasureContent(Constraints constraints) => Stack.Measure(ChildSpan, constraints);

    /// <inheritdoc/>
    protected override void ArrangeContent(Rect area) => Stack.Arrange(ChildSpan, area);

    /// <summary>Adds a page, calling <paramref name="accepted"/> once it is known to be a good one.</summary>
    private protected void AddPage(Widget page, Action? accepted = null)
    {
        VerifyCanAdopt(page);
        if (_pages.Contains(page))
        {
            throw new InvalidOperationException($"{page} is already a page of {this}.");
        }

        _pages.Add(page);
        accepted?.Invoke();
        if (_selectedIndex < 0)
        {
            Select(0, side: 0);
        }

        Refresh();
    }

    private protected Widget? PageAt(int index) => index >= 0 && index < PageCount ? _pages[index] : null;

    private protected virtual void OnPageRemoved(int index)
    {
    }

    /// <summary>Brings the tabs or dots up to date.</summary>
    private protected abstract void Refresh();

    private void Select(int index, int side)
    {
        Tree?.VerifyAccess(this);
        _selectedIndex = index;
        Host.Show(PageAt(index), side);
        Refresh();
        OnPropertyChanged(nameof(SelectedIndex));
        SelectedIndexChanged?.Invoke(index);
    }
}
