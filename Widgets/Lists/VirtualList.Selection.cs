using System.Collections.Specialized;
using Porch.Input;

namespace Porch.Widgets;

// The selected row: moving it by keys and the encoder, and keeping it on its item as the collection changes.
public abstract partial class VirtualList : IInputNode
{
    private int _selectedIndex = -1;

    // An encoder's Enter must first start the turning; after an arrow key, Enter can only mean this row.
    private bool _wasMovedByKey;

    /// <summary>Raised with <see cref="SelectedIndex"/> when that changes, or another item takes its place.</summary>
    public event Action<int>? SelectedIndexChanged;

    /// <summary>The selected row, or -1 for none. Setting it scrolls the row into view.</summary>
    public int SelectedIndex
    {
        get => _selectedIndex;
        set
        {
            Require(value, value >= -1 && value < Count, $"-1, or the index of one of its {Count} items");
            if (value >= 0)
            {
                ScrollTo(value);
            }

            Select(value, isAnotherItem: value != _selectedIndex);
        }
    }

    /// <summary>
    /// Whether the selected row stays marked. If false, as suits a menu, it is marked only for keys and the encoder.
    /// </summary>
    public bool ShowsSelection { get; set => Set(ref field, value, Affects.Layout); } = true;

    bool IInputNode.IsFocusable => IsFocusable && Count > 0;

    /// <inheritdoc/>
    protected override bool HasEditMode => true;

    private int FirstWholeRow => Math.Min(Count - 1, (Offset + Pitch - 1) / Pitch);

    private bool IsSelectionInView => SelectedIndex >= 0
        && (_rowToReveal == SelectedIndex
            || ((SelectedIndex + 1) * Pitch > Offset && SelectedIndex * Pitch < Offset + WindowLength));

    /// <inheritdoc/>
    protected override void OnKey(KeyEvent e)
    {
        if (FocusState == FocusState.None || Count == 0)
        {
            base.OnKey(e);
        }
        else if (e.IsActivation)
        {
            OnActivationKey(e);
        }
        else if (RowAfter(e) is { } wanted)
        {
            int index = (int)Math.Clamp(wanted, 0, Count - 1);

            // At either end, an arrow goes on to the next control.
            e.Handled = index != SelectedIndex || !IsSelectionInView;
            _wasMovedByKey = e.Key != Key.Turn;
            SelectedIndex = index;
        }
    }

    /// <inheritdoc/>
    protected override void OnFocusChanged()
    {
        _wasMovedByKey &= FocusState != FocusState.None;
        Invalidate(Affects.Layout);
    }

    private protected abstract void OnActivated(int index);

    /// <summary>Moves the selection to wherever its item now is, after changes of which nothing is known.</summary>
    private protected abstract void FindSelectedItem();

    /// <summary>Called when the selection has changed, before anyone is told.</summary>
    private protected abstract void StoreSelectedItem();

    /// <summary>Called last, if the selection is now on another item.</summary>
    private protected abstract void AnnounceSelectedItem();

    /// <summary>Sets the selection without scrolling. It has only moved with its item, unless it is on another.</summary>
    private protected void Select(int index, bool isAnotherItem = false)
    {
        Tree?.VerifyAccess(this);
        if (index != _selectedIndex || isAnotherItem)
        {
            // A scroll to the selection that still waits for layout follows the item too.
            _rowToReveal = !isAnotherItem && _rowToReveal == _selectedIndex ? index : _rowToReveal;
            _selectedIndex = index;
            Invalidate(Affects.Layout);
            StoreSelectedItem();
            OnPropertyChanged(nameof(SelectedIndex));
            SelectedIndexChanged?.Invoke(index);
            if (isAnotherItem && index >= 0 && index == _selectedIndex)
            {
                AnnounceSelectedItem();
            }
        }
    }

    /// <summary>
    /// Follows an insertion, removal, replacement or move, keeping the window and the selection on their items.
    /// </summary>
    private protected void Follow(CollectionChange change)
    {
        var (index, count, top, selected) = (change.Index, change.Count, Offset / Pitch, SelectedIndex);
        bool isInRun = selected >= index && selected < index + count;
        switch (change.Action)
        {
            case NotifyCollectionChangedAction.Add:
                Forget(index, int.MaxValue);

                // A list at its very top shows what arrives there.
                ShiftContent(index <= top && Offset > 0 ? (int)Math.Min((long)count * Pitch, MostPixels) : 0);
                Select(selected >= index ? selected + count : selected);
                break;
            case NotifyCollectionChangedAction.Remove:
                Forget(index, int.MaxValue);
                ShiftContent(-Math.Clamp(top - index, 0, count) * Pitch);
                Select(isInRun ? -1 : selected >= index ? selected - count : selected);
                break;
            case NotifyCollectionChangedAction.Replace:
                Forget(index, index + count, areOtherItems: false);
                Select(selected, isAnotherItem: isInRun);
                break;
            default:
                int from = change.OldIndex, without = selected >= from ? selected - count : selected;
                Forget(Math.Min(from, index), Math.Max(from, index) + count);
                bool isMoved = selected >= from && selected < from + count;
                Select(isMoved ? selected - from + index : without >= index ? without + count : without);
                break;
        }
    }

    private long? RowAfter(KeyEvent e)
    {
        int page = Math.Max(1, (WindowLength / Pitch) - 1);
        long? steps = e.Key switch
        {
            Key.Turn => e.Steps,
            Key.Down => 1,
            Key.Up => -1,
            Key.PageDown => page,
            Key.PageUp => -page,
            _ => null,
        };
        return e.Key switch
        {
            Key.Home => 0,
            Key.End => Count - 1,
            _ => IsSelectionInView || steps is null ? SelectedIndex + steps : FirstWholeRow,
        };
    }

    // Left unhandled, Enter goes on to start or end edit mode.
    private void OnActivationKey(KeyEvent e)
    {
        if (FocusState == FocusState.Editing || _wasMovedByKey || e.Key != Key.Enter)
        {
            e.Handled = true;
            Tree!.Input.Focus.SetEditing(false);
            if (SelectedIndex >= 0)
            {
                Activate(SelectedIndex);
            }
        }
        else if (!IsSelectionInView)
        {
            SelectedIndex = FirstWholeRow;
        }
    }

    private void Activate(int index)
    {
        if (index < Count)
        {
            OnActivated(index);
        }
    }
}
