using Porch.Layout;

namespace Porch.Rendering;

/// <summary>The retained picture of one screen, and what has changed in it since it was last painted.</summary>
internal sealed class Scene
{
    private readonly DamageRegion _redrawn = new();

    public Scene(Size size, PaintResources resources)
    {
        Resources = resources;
        Painter = new Painter(resources);
        Root = new Visual { Scene = this, Bounds = new Rect(size) };
    }

    public Visual Root { get; }

    public PaintResources Resources { get; }

    public Painter Painter { get; }

    public DamageRegion Damage { get; } = new();

    /// <summary>The largest area whose content has slid, and how far. The panel may be able to slide it too.</summary>
    public (Rect Area, Point Shift) Scroll { get; private set; }

    public void NoteScroll(Rect area, Point shift)
    {
        Damage.Add(area);
        if (area == Scroll.Area)
        {
            Scroll = (area, Scroll.Shift + shift);
        }
        else if (area.Area > Scroll.Area.Area)
        {
            Scroll = (area, shift);
        }
    }

    /// <summary>Moves the painter's recording into <paramref name="drawing"/>, and returns where the two differ.</summary>
    public ReadOnlySpan<Rect> Replace(DisplayList drawing)
    {
        _redrawn.Clear();
        DrawingDiff.Collect(drawing.Ops, Painter.Recording.Ops, _redrawn);
        drawing.TakeFrom(Painter.Recording, Resources.MaskPool);
        return _redrawn.Areas;
    }

    public void MarkPainted()
    {
        Damage.Clear();
        Scroll = default;
    }
}
