namespace Porch.Rendering.Tests;

public class Rgb565Tests
{
    [Fact]
    public void Vectors_agree_with_a_scalar_reference_at_every_length_and_alignment()
    {
        var random = new Random(565);
        uint[] source = [.. Enumerable.Range(0, 100).Select(_ => (uint)random.NextInt64(1L << 32))];
        for (int start = 0; start < 4; start++)
        {
            for (int length = 0; length <= 90; length++)
            {
                ushort[] target = [.. Enumerable.Repeat((ushort)0xABCD, length + 2)];

                Rgb565.FromBgra(source.AsSpan(start, length), target.AsSpan(1));

                Assert.Equal([0xABCD, .. source.Skip(start).Take(length).Select(Reference), 0xABCD], target);
            }
        }
    }

    private static ushort Reference(uint bgra)
    {
        var (red, green, blue) = (bgra / 65536 % 256, bgra / 256 % 256, bgra % 256);
        return (ushort)((red / 8 * 2048) + (green / 4 * 32) + (blue / 8));
    }
}
