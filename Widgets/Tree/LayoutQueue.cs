namespace Porch.Widgets;

/// <summary>The widgets whose layout is out of date, and the passes that settle them.</summary>
internal sealed class LayoutQueue(WidgetTree tree)
{
    /// <summary>Arranging may change widgets, as a list does when it makes its rows. This bounds the chain.</summary>
    private const int MostPasses = 10;

    private readonly PriorityQueue<Widget, int> _deepestFirst = new(32);
    private readonly Stack<Widget> _checked = new(32);

    public bool IsEmpty => _deepestFirst.Count == 0;

    /// <summary>Counts the times that layout has been settled.</summary>
    public int Round { get; private set; }

    public void Add(Widget widget) => _deepestFirst.Enqueue(widget, -widget.Depth);

    public void Settle()
    {
        Round++;
        try
        {
            RunPasses();
        }
        catch (Exception exception) when (tree.Faults.IsUp)
        {
            // Trying again in every frame would only fail again.
            while (_deepestFirst.TryDequeue(out var widget, out _))
            {
                widget.AbandonLayout();
            }

            _checked.Clear();
            tree.Faults.Report(exception, null, "layout");
        }
    }

    private void RunPasses()
    {
        for (int pass = 0; !IsEmpty; pass++)
        {
            if (pass == MostPasses)
            {
                throw new LayoutException(
                    _deepestFirst.Peek(), $"it still changes itself while being arranged after {MostPasses} passes");
            }

            CheckMeasures();
            while (_checked.TryPop(out var widget))
            {
                if (widget.Tree == tree)
                {
                    widget.ArrangeInPlace();
                }
            }
        }
    }

    private void CheckMeasures()
    {
        // Each check may add the widget's parent, and nothing else. More than that is a widget that keeps changing itself.
        long budget = (_deepestFirst.Count + 1L) * (_deepestFirst.Peek().Depth + MostPasses);
        while (_deepestFirst.TryDequeue(out var widget, out _))
        {
            if (budget-- == 0)
            {
                widget.AbandonLayout();
                throw new LayoutException(widget, "it changes itself each time that it is measured");
            }

            if (widget.Tree == tree)
            {
                widget.CheckMeasure();
                _checked.Push(widget);
            }
        }
    }
}
