using System.Collections.ObjectModel;
using System.Runtime.InteropServices;

namespace Porch.Widgets;

/// <summary>A widget's children. A widget can be in only one collection at a time.</summary>
public sealed class WidgetCollection : Collection<Widget>
{
    private readonly Widget _owner;
    private readonly List<Widget> _items;

    internal WidgetCollection(Widget owner)
        : this(owner, [])
    {
    }

    private WidgetCollection(Widget owner, List<Widget> items)
        : base(items) => (_owner, _items) = (owner, items);

    internal ReadOnlySpan<Widget> Span => CollectionsMarshal.AsSpan(_items);

    /// <inheritdoc/>
    protected override void InsertItem(int index, Widget item)
    {
        _owner.VerifyCanAdopt(item);
        _items.Insert(index, item);
        _owner.Adopt(index, item);
    }

    /// <inheritdoc/>
    protected override void RemoveItem(int index)
    {
        _owner.Tree?.VerifyAccess(_owner);
        var item = _items[index];
        _items.RemoveAt(index);
        _owner.Disown(index, item);
    }

    /// <inheritdoc/>
    protected override void SetItem(int index, Widget item)
    {
        if (item != _items[index])
        {
            _owner.VerifyCanAdopt(item);
            RemoveItem(index);
            InsertItem(index, item);
        }
    }

    /// <inheritdoc/>
    protected override void ClearItems()
    {
        while (_items.Count > 0)
        {
            RemoveItem(_items.Count - 1);
        }
    }
}
