using System.Collections.Specialized;
using System.Globalization;

namespace Porch.Widgets;

/// <summary>
/// A scrolling list that makes only the rows that show, however many items there are. It follows a collection that reports
/// its changes, from any thread.
/// </summary>
/// <typeparam name="T">The type of the items.</typeparam>
public class ListView<T> : VirtualList
{
    private IReadOnlyList<T> _items;
    private CollectionFollower<T>? _follower;
    private Func<Widget> _create = () => new Label { MaxLines = 1 };
    private Action<Widget, T> _fill;

    /// <summary>Creates a list with a line of text for each item.</summary>
    /// <param name="items">The items; none if null.</param>
    /// <param name="text">What a row says; the item itself, in the invariant culture, if null.</param>
    public ListView(IReadOnlyList<T>? items = null, Func<T, string>? text = null)
    {
        _items = items ?? [];
        _fill = (row, item) =>
            ((Label)row).Text =
                TextLimit.Cut(text is null ? Convert.ToString(item, CultureInfo.InvariantCulture) : text(item)) ?? "";
    }

    /// <summary>Raised when a row is tapped, or on Enter. The row is selected first.</summary>
    public event Action<T>? Activated;

    /// <summary>The items. The selection stays on an equal item if the new ones have one.</summary>
    public IReadOnlyList<T> Items
    {
        get => _items;
        set
        {
            ArgumentNullException.ThrowIfNull(value);
            if (Set(ref _items, value, Affects.Layout))
            {
                FollowItems();
            }
        }
    }

    /// <summary>The item in the selected row; the default if there is none.</summary>
    public T? SelectedItem { get; private set; }

    /// <inheritdoc/>
    public override int Count => Shown.Count;

    private IReadOnlyList<T> Shown => _follower?.Items ?? _items;

    /// <summary>Gives the rows content of the app's own.</summary>
    /// <param name="create">Makes the content of one row. It is called about a screenful of times.</param>
    /// <param name="fill">Makes a row show an item. Rows are reused, so it must set all that differs between items.</param>
    /// <typeparam name="TRow">The type of the content.</typeparam>
    public void SetRows<TRow>(Func<TRow> create, Action<TRow, T> fill)
        where TRow : Widget
    {
        ArgumentNullException.ThrowIfNull(create);
        ArgumentNullException.ThrowIfNull(fill);
        DiscardRows();
        (_create, _fill) = (create, (row, item) => fill((TRow)row, item));
    }

    /// <inheritdoc/>
    protected override void OnAttached() => FollowItems();

    /// <inheritdoc/>
    protected override void OnDetached()
    {
        base.OnDetached();
        _follower?.Dispose();
        _follower = null;
    }

    private protected override Widget CreateRow() => _create();

    private protected override void Fill(Widget content, int index) => _fill(content, Shown[index]);

    private protected override void FindSelectedItem()
    {
        if (SelectedIndex >= 0 && !(SelectedIndex < Count && IsSelectedItem(SelectedIndex)))
        {
            Select(Enumerable.Range(0, Count).FirstOrDefault(IsSelectedItem, -1));
        }
    }

    private protected override void OnSelected()
    {
        SelectedItem = SelectedIndex < 0 ? default : Shown[SelectedIndex];
        OnPropertyChanged(nameof(SelectedItem));
    }

    private protected override void OnActivated(int index)
    {
        // A handler of the selection may change the items.
        var item = Shown[index];
        SelectedIndex = index;
        Activated?.Invoke(item);
    }

    private void FollowItems()
    {
        _follower?.Dispose();
        _follower = Tree is null ? null : new CollectionFollower<T>(Tree, _items, OnChanged);
        StartAfresh();
    }

    private void OnChanged(CollectionChange change)
    {
        if (change.Action == NotifyCollectionChangedAction.Reset)
        {
            StartAfresh();
        }
        else
        {
            Follow(change);
        }
    }

    private void StartAfresh()
    {
        Forget(0, int.MaxValue);
        FindSelectedItem();
    }

    private bool IsSelectedItem(int index) => EqualityComparer<T>.Default.Equals(Shown[index], SelectedItem);
}
