using Porch.Layout;
using SkiaSharp;

namespace Porch.Rendering;

/// <summary>The masks of rings and discs, from which rounded corners and arcs are cut.</summary>
internal sealed class RingMasks
{
    public const int LargestDiameter = 4096;

    private const int BudgetBytes = 512 * 1024;
    private const int BytesPerEntry = 64;

    private readonly BoundedCache<(int Diameter, int Thickness), Mask> _rings = new(BudgetBytes);

    /// <summary>A ring, or a disc if <paramref name="thickness"/> reaches the middle.</summary>
    public Mask Of(int diameter, int thickness)
    {
        if (_rings.TryGet((diameter, thickness), out var mask))
        {
            return mask;
        }

        float radius = diameter / 2f;
        using var builder = new SKPathBuilder();
        builder.AddCircle(radius, radius, radius, SKPathDirection.Clockwise);
        if (thickness < radius)
        {
            builder.AddCircle(radius, radius, radius - thickness, SKPathDirection.CounterClockwise);
        }

        using var path = builder.Detach();
        mask = SkiaRasterizer.Fill(path, new Rect(0, 0, diameter, diameter));
        MirrorFirstQuarter(mask);
        return _rings.Add((diameter, thickness), mask, mask.Length + BytesPerEntry);
    }

    /// <summary>Skia's coverage is not quite symmetric, which shows when four corners are seen together.</summary>
    private static void MirrorFirstQuarter(Mask mask)
    {
        int size = mask.Width;
        for (int y = 0; y < size; y++)
        {
            for (int x = 0; x < size; x++)
            {
                mask.Coverage[(y * size) + x] = mask.Coverage[(Math.Min(y, size - 1 - y) * size) + Math.Min(x, size - 1 - x)];
            }
        }
    }
}
