namespace Porch.Rendering.Tests;

public class TileTests
{
    [Fact]
    public void Fills_and_masks_blend_as_a_scalar_reference_does_and_touch_nothing_else()
    {
        var random = new Random(1);
        var tile = new Tile { Area = new Rect(5, 7, 61, 9) };
        uint[] expected = new uint[61 * 9];
        tile.Fill(tile.Area, 0xFF000000);
        for (int round = 0; round < 500; round++)
        {
            var area = new Rect(random.Next(66), random.Next(16), random.Next(1, 70), random.Next(1, 9)).Intersect(tile.Area);
            uint color = (uint)random.Next(1 << 24) | (uint)(random.Next(2) == 0 ? 255 : random.Next(1, 255)) << 24;
            if (area.IsEmpty)
            {
                continue;
            }

            var mask = Mask.Create(area.Inflate(2).Size);
            var origin = area.Inflate(2).Position;
            if (round % 3 == 0)
            {
                Array.Fill(mask.Coverage, byte.MaxValue);
                tile.Fill(area, color);
            }
            else
            {
                // Sparse masks take the path that skips empty stretches.
                int density = round % 3 == 1 ? 1 : 25;
                mask = mask with
                {
                    Coverage = [.. mask.Coverage.Select(_ => (byte)(random.Next(density) == 0 ? random.Next(256) : 0))],
                };
                tile.Blend(area, color, mask, origin);
            }

            for (int y = area.Y; y < area.Bottom; y++)
            {
                for (int x = area.X; x < area.Right; x++)
                {
                    ref uint pixel = ref expected[((y - 7) * 61) + x - 5];
                    pixel = Blend(pixel, color, mask.Coverage[((y - origin.Y) * mask.Width) + x - origin.X]);
                }
            }

            Assert.Equal(expected, tile.Pixels.ToArray().Select(pixel => pixel & 0xFFFFFF));
        }
    }

    private static uint Blend(uint under, uint color, byte coverage)
    {
        double amount = Math.Round(coverage * (color >> 24) / 255.0) / 255;
        uint Channel(int shift) =>
            (uint)Math.Round(((color >> shift & 255) * amount) + ((under >> shift & 255) * (1 - amount))) << shift;
        return Channel(0) | Channel(8) | Channel(16);
    }
}
