using System.Collections.Specialized;

namespace Porch.Widgets;

/// <summary>One change that a <see cref="CollectionFollower{T}"/> has just made to its items.</summary>
/// <param name="Action">What happened. After a reset, anything may have changed.</param>
/// <param name="Index">Where the items were added, removed or replaced, or where they now are after a move.</param>
/// <param name="Count">How many items.</param>
/// <param name="OldIndex">Where moved items were before.</param>
internal readonly record struct CollectionChange(NotifyCollectionChangedAction Action, int Index, int Count, int OldIndex = 0);
