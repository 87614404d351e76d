using System.Runtime.InteropServices;
using Porch.Layout;

namespace Porch.Rendering;

/// <summary>Everything that shows in one damaged area, bottom first, in screen coordinates.</summary>
internal sealed class FlatDrawing
{
    private readonly List<DrawOp> _ops = new(256);

    public ReadOnlySpan<DrawOp> Ops => CollectionsMarshal.AsSpan(_ops);

    /// <summary>A visual whose children are left out.</summary>
    public Visual? Childless { get; private set; }

    public void Collect(Visual root, Rect area, Visual? childless = null)
    {
        _ops.Clear();
        Childless = childless;
        root.Flatten(default, area, this);
    }

    public void Add(DisplayList? drawing, Point origin, Rect clip)
    {
        if (drawing is null)
        {
            return;
        }

        foreach (ref readonly var op in drawing.Ops)
        {
            var area = op.Bounds.Offset(origin).Intersect(clip);
            if (!area.IsEmpty)
            {
                _ops.Add(op with { Bounds = area, Origin = op.Origin + origin });
            }
        }
    }
}
