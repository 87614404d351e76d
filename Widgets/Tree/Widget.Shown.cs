namespace Porch.Widgets;

// Whether any of the widget can be seen, so that what moves by itself can rest meanwhile.
public abstract partial class Widget
{
    /// <summary>
    /// Calls <paramref name="changed"/> with true when part of the widget comes to show, the first time included, and
    /// with false when it, or anything that holds it, is hidden or scrolled away. Being covered does not count.
    /// It ends when the result is disposed or the widget is removed.
    /// </summary>
    protected IDisposable WatchShown(Action<bool> changed)
    {
        ArgumentNullException.ThrowIfNull(changed);
        bool wasShown = false;
        Invalidate(Affects.Paint);
        return AttachedLifetime.Hold(AttachedTree.AfterLayout.Add(() =>
        {
            if (Visual.IsShown != wasShown)
            {
                changed(wasShown = !wasShown);
            }
        }));
    }
}
