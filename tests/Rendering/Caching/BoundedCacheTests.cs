namespace Porch.Rendering.Tests;

public class BoundedCacheTests
{
    [Fact]
    public void It_keeps_what_is_used_and_drops_the_rest()
    {
        var cache = new BoundedCache<int, string>(budget: 10);
        cache.Add(-1, "used", 1);

        for (int key = 0; key < 100; key++)
        {
            cache.Add(key, "passing", 1);
            Assert.True(cache.TryGet(-1, out _));
        }

        Assert.DoesNotContain(Enumerable.Range(0, 80), key => cache.TryGet(key, out _));
    }
}
