using Porch.Layout;

namespace Porch.Rendering;

/// <summary>A rectangle of premultiplied BGRA8888 pixels, stored or computed. The same object always looks the same.</summary>
internal abstract class Texture(Size size)
{
    public Size Size => size;

    /// <summary>Fills <paramref name="row"/> with the pixels from <paramref name="first"/> rightward.</summary>
    public abstract void Read(Point first, Span<uint> row);
}
