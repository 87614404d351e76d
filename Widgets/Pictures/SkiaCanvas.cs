using Porch.Layout;
using Porch.Rendering;
using Porch.Themes;
using SkiaSharp;

namespace Porch.Widgets;

/// <summary>Drawing with SkiaSharp itself, for what a <see cref="Canvas"/> cannot do. The result is kept as a layer.</summary>
public sealed class SkiaCanvas : Widget
{
    private readonly Action<SKCanvas, Size, Theme> _draw;
    private PixelTexture? _layer;

    /// <summary>The theme in which the layer was drawn; null while it must be drawn again.</summary>
    private Theme? _layerTheme;

    /// <summary>Creates a canvas.</summary>
    /// <param name="draw">
    /// Draws all of it on a clear layer of the given size. It is called after <see cref="Redraw"/> and whenever the size
    /// or the theme changes, and must not keep the <see cref="SKCanvas"/>.
    /// </param>
    public SkiaCanvas(Action<SKCanvas, Size, Theme> draw)
    {
        ArgumentNullException.ThrowIfNull(draw);
        _draw = draw;
    }

    /// <summary>Whether colours that the panel lacks are mixed from those that it has. Turn it on for gradients.</summary>
    public bool IsDithered { get; set => Set(ref field, value, Affects.Paint); }

    /// <summary>Has it drawn again before the next frame, because what it shows has changed.</summary>
    public void Redraw()
    {
        Invalidate(Affects.Paint);
        _layerTheme = null;
    }

    /// <inheritdoc/>
    protected override bool ShrinksAlong(Axis axis) => true;

    /// <inheritdoc/>
    protected override Size MeasureContent(Constraints constraints) => new(3 * Theme.TouchTarget, 3 * Theme.TouchTarget);

    /// <inheritdoc/>
    protected override void Paint(Painter painter)
    {
        if (ContentArea.IsEmpty)
        {
            return;
        }

        var size = PixelTexture.Limit(ContentArea.Size);
        if (_layer?.Size != size || _layerTheme != Theme)
        {
            _layerTheme = Theme;
            _layer = DrawLayer(size);
        }

        painter.DrawTexture(_layer, ContentArea.Position, CornerRadius ?? 0, IsDithered);
    }

    private PixelTexture DrawLayer(Size size) => PixelTexture.Draw(size, canvas => _draw(canvas, size, Theme), retired: _layer);
}
