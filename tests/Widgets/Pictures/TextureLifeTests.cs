using System.Runtime.CompilerServices;

namespace Porch.Widgets.Tests;

public class TextureLifeTests
{
    [Fact]
    public void A_scaled_picture_is_kept_while_its_bitmap_lives_and_no_longer()
    {
        var cache = new TextureCache();

        var texture = ScaleAndForget(cache);
        GC.Collect();

        Assert.False(texture.IsAlive);
        GC.KeepAlive(cache);
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static WeakReference ScaleAndForget(TextureCache cache)
    {
        var bitmap = Bitmap.Load(SampleFiles.Encode(new Size(8, 8), (_, _) => Color.White));
        var framing = Framing.Of(bitmap.Size, new Size(16, 16), default);
        var texture = new WeakReference(cache.Of(bitmap, 0, framing));
        GC.Collect();
        Assert.Same(texture.Target, cache.Of(bitmap, 0, framing));
        return texture;
    }
}
