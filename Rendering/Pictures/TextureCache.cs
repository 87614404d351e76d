using Porch.Layout;

namespace Porch.Rendering;

/// <summary>Pictures and gradients at the sizes at which they were lately drawn.</summary>
internal sealed class TextureCache
{
    private const int BudgetBytes = 2 << 20;
    private const int BytesPerEntry = 128;
    private const int CachedGradients = 64;

    private readonly BoundedCache<(object Bitmap, int Frame, Framing Framing), Texture> _pictures = new(BudgetBytes);
    private readonly BoundedCache<(Gradient Gradient, Size Size), Texture> _gradients = new(CachedGradients);

    public Texture Of(Bitmap bitmap, int frame, Framing framing)
    {
        var key = (bitmap.CacheKey, frame, framing);
        int bytes = (framing.Size.Width * framing.Size.Height * sizeof(uint)) + BytesPerEntry;
        return _pictures.TryGet(key, out var texture) ? texture : _pictures.Add(key, bitmap.Render(frame, framing), bytes);
    }

    public Texture Of(Gradient gradient, Size size) => _gradients.TryGet((gradient, size), out var texture)
        ? texture
        : _gradients.Add((gradient, size), new GradientTexture(gradient, size), 1);
}
