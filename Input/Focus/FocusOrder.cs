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

    /// <summary>The nearest node in a direction. Those in line with <paramref name="from"/> come before all others.</summary>
    public static IInputNode? Toward(Direction direction, IInputNode from, List<IInputNode> candidates)
    {
        Rect origin = FacingRight(from.ScreenBounds, direction);
        IInputNode? best = null;
        (bool, bool, long, int) bestRank = default;
        foreach (IInputNode candidate in candidates)
        {
            Rect bounds = FacingRight(candidate.ScreenBounds, direction);
            if (bounds.X < origin.Center.X || bounds.X <= origin.X || bounds.Right <= origin.Right)
            {
                continue;
            }

            int ahead = Math.Max(0, bounds.X - origin.Right);
            int aside = Math.Max(bounds.Y - origin.Bottom, origin.Y - bounds.Bottom);
            bool isInLine = aside < 0;

            // Left and right keep to their row if they can. Up and down must not skip a row whose widgets stand aside.
            bool isDetour = !isInLine && direction is Direction.Left or Direction.Right;
            long distance = direction is Direction.Up or Direction.Down ? ahead : ahead + ((long)SidewaysCost * Math.Max(0, aside));
            var rank = (IsScrolledAway(candidate, from), isDetour, distance, Math.Abs(bounds.Center.Y - origin.Center.Y));
            if (best is null || rank.CompareTo(bestRank) < 0)
            {
                (best, bestRank) = (candidate, rank);
            }
        }

        return best;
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
