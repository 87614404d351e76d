using Porch.Layout;

namespace Porch.Input;

/// <summary>Which node comes next: in sequence, or in a direction.</summary>
internal static class FocusOrder
{
    // A step to the side costs this many steps ahead, among nodes that are not in line.
    private const int SidewaysCost = 2;

    /// <summary>The nodes that can take the focus in <paramref name="scope"/>, in order, scrolled out of view or not.</summary>
    public static List<IInputNode> Of(IInputNode scope)
    {
        List<IInputNode> order = [];
        Collect(scope, order);
        return order;
    }

    /// <summary>The nearest node in a direction. A scroll view that has more to show that way is not left.</summary>
    public static IInputNode? Toward(Direction direction, IInputNode from, List<IInputNode> candidates)
    {
        Rect Facing(IInputNode node) => FacingRight(node.ScreenBounds, direction);
        Rect origin = Facing(from);
        List<IInputNode> ahead = candidates.FindAll(node =>
            Facing(node) is var bounds && bounds.X >= origin.Center.X && bounds.Right > origin.Right);

        IInputNode? scroller = from.Parent;
        while (scroller is not null
            && !ahead.Exists(node => Facing(node).Right > Facing(scroller).Right && node.IsWithin(scroller)))
        {
            scroller = scroller.Parent;
        }

        return ahead.Where(node => scroller is null || node.IsWithin(scroller))
            .MinBy(node => (IsScrolledAway(node, from), Rank(direction, origin, Facing(node))));
    }

    // Left and right keep to their row if they can. Up and down must not skip a row whose widgets stand aside.
    private static (bool LeavesRow, int Gap, int Offset) Rank(Direction direction, Rect origin, Rect bounds)
    {
        int gap = Math.Max(0, bounds.X - origin.Right);
        int aside = Math.Max(bounds.Y - origin.Bottom, origin.Y - bounds.Bottom);
        bool leavesRow = aside >= 0 && direction is Direction.Left or Direction.Right;
        return (leavesRow, leavesRow ? gap + (SidewaysCost * aside) : gap, Math.Abs(bounds.Center.Y - origin.Center.Y));
    }

    private static void Collect(IInputNode node, List<IInputNode> order)
    {
        if (!node.IsVisible || !node.IsEnabled)
        {
            return;
        }

        if (node.IsFocusable)
        {
            order.Add(node);
        }

        foreach (IInputNode child in Enumerable.Range(0, node.ChildCount).Select(node.ChildAt).OrderBy(child => child.TabOrder))
        {
            Collect(child, order);
        }
    }

    /// <summary>Whether <paramref name="node"/> is clipped away by a container that <paramref name="from"/> is not in.</summary>
    private static bool IsScrolledAway(IInputNode node, IInputNode from)
    {
        Rect shown = node.ScreenBounds;
        for (IInputNode? step = node.Parent; step is not null && !from.IsWithin(step); step = step.Parent)
        {
            shown = shown.Intersect(step.ScreenBounds);
        }

        return shown.IsEmpty;
    }

    private static Rect FacingRight(Rect r, Direction direction) => direction switch
    {
        Direction.Left => new(-r.Right, r.Y, r.Width, r.Height),
        Direction.Up => new(-r.Bottom, r.X, r.Height, r.Width),
        Direction.Down => new(r.Y, r.X, r.Height, r.Width),
        _ => r,
    };
}
