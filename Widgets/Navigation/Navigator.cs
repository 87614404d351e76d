using Porch.Input;
using Porch.Layout;
using Porch.Themes;

namespace Porch.Widgets;

/// <summary>
/// A stack of pages, of which the top one shows. A covered page keeps its state but is off the screen, so its timers stop
/// and it is attached again when it is uncovered. Escape goes back.
/// </summary>
public sealed class Navigator : Widget
{
    private readonly PageHost _host = new();
    private readonly List<Entry> _stack = [];
    private Screen? _screen;

    /// <summary>Creates a navigator. Without a first page it is empty until one is pushed.</summary>
    /// <param name="page">The first page.</param>
    /// <param name="title">The text of the page's title bar; null for no bar.</param>
    public Navigator(Widget? page = null, string? title = null)
    {
        Children.Add(_host);
        if (page is not null)
        {
            Push(page, title);
        }
    }

    /// <summary>Raised after another page has come to the top.</summary>
    public event Action? Navigated;

    /// <summary>The page on top; null until one is pushed.</summary>
    public Widget? Page => _stack.Count == 0 ? null : _stack[^1].Page;

    /// <summary>How many pages the stack holds.</summary>
    public int PageCount => _stack.Count;

    /// <summary>How pages come and go; a slide by default.</summary>
    public Transition Transition { get; set => Set(ref field, Enums.Require(value), Affects.Nothing); } = Transition.Slide;

    /// <summary>The nearest navigator that shows <paramref name="widget"/>, or null.</summary>
    public static Navigator? Of(Widget widget)
    {
        ArgumentNullException.ThrowIfNull(widget);
        return widget.Parent is { } parent ? parent as Navigator ?? Of(parent) : null;
    }

    /// <summary>Covers the present page with another.</summary>
    /// <param name="page">The new page.</param>
    /// <param name="title">The text of its title bar, which has a back button; null for no bar.</param>
    public void Push(Widget page, string? title = null)
    {
        VerifyIsNew(page);
        if (_stack.Count > 0)
        {
            _stack[^1].Focused = FocusedInside();
        }

        _stack.Add(EntryFor(page, title, canGoBack: _stack.Count > 0));
        ShowTop(side: 1);
    }

    /// <summary>Puts a page in place of the present one.</summary>
    /// <inheritdoc cref="Push"/>
    public void Replace(Widget page, string? title = null)
    {
        VerifyIsNew(page);
        if (_stack.Count > 0)
        {
            _stack.RemoveAt(_stack.Count - 1);
        }

        _stack.Add(EntryFor(page, title, canGoBack: _stack.Count > 0));
        ShowTop(side: 1);
    }

    /// <summary>Goes back one page, and gives it back its focus.</summary>
    /// <returns>False on the first page, which stays.</returns>
    public bool Pop() => PopTo(_stack.Count - 1);

    /// <summary>Goes back to the first page.</summary>
    /// <returns>False if that is already on top.</returns>
    public bool PopToFirst() => PopTo(1);

    /// <inheritdoc/>
    protected override bool ShrinksAlong(Axis axis) => true;

    /// <inheritdoc/>
    protected override void OnAttached()
    {
        _screen = Tree!.Screen;
        _screen.KeyUnhandled += OnStrayKey;
    }

    /// <inheritdoc/>
    protected override void OnDetached()
    {
        _screen?.KeyUnhandled -= OnStrayKey;
        _screen = null;
    }

    /// <inheritdoc/>
    protected override void OnKey(KeyEvent e) => e.Handled = e.Key == Key.Escape && Pop();

    // Escape goes back even when the focus is nowhere, or on something beside the navigator.
    private void OnStrayKey(KeyEvent e)
    {
        if (!e.Handled && this.IsLive(_screen!))
        {
            OnKey(e);
        }
    }

    private void VerifyIsNew(Widget page)
    {
        ArgumentNullException.ThrowIfNull(page);
        Tree?.VerifyAccess(this);
        if (_stack.Exists(entry => entry.Page == page))
        {
            throw new InvalidOperationException($"{page} is already in the stack of {this}. Pop back to it, or push a new page.");
        }

        _host.Rest();
        VerifyCanAdopt(page);
    }

    private Entry EntryFor(Widget page, string? title, bool canGoBack) =>
        new(page, title is null ? null : new TitleBar(title, canGoBack ? () => Pop() : null));

    private bool PopTo(int count)
    {
        Tree?.VerifyAccess(this);
        if (count < 1 || count >= _stack.Count)
        {
            return false;
        }

        _stack.RemoveRange(count, _stack.Count - count);
        ShowTop(side: -1);
        return true;
    }

    private Widget? FocusedInside() => Tree?.Input.Focus.Focused is Widget focused && focused.IsWithin(this) ? focused : null;

    private void ShowTop(int side)
    {
        var (top, focus) = (_stack[^1], Tree?.Input.Focus);
        if (FocusedInside() is not null)
        {
            focus!.Clear();
        }

        _host.Show(top.Page, Transition == Transition.Slide ? side : 0, top.Bar);
        if (focus is { Focused: null } && top.Focused?.Focus() != true && focus.IsVisible && _screen is not null)
        {
            // Whether a scroll view takes the focus depends on its layout.
            After(TimeSpan.Zero, FocusFirstControl);
        }

        OnPropertyChanged(nameof(Page));
        OnPropertyChanged(nameof(PageCount));
        Navigated?.Invoke();
    }

    private void FocusFirstControl()
    {
        Tree!.Layout.Settle();
        if (Tree.Input.Focus.Focused is null && FocusOrder.Of(Page!).Concat(FocusOrder.Of(this)).FirstOrDefault() is Widget first)
        {
            first.Focus();
        }
    }

    private sealed record Entry(Widget Page, TitleBar? Bar)
    {
        public Widget? Focused { get; set; }
    }
}
