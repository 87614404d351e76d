namespace Porch.Rendering;

/// <summary>The largest picture that <see cref="Bitmap"/> loads. Both limits are checked before any pixel is decoded.</summary>
public sealed record BitmapLimits
{
    /// <summary>The size of the file. The default is 16 MiB.</summary>
    public int MaxBytes
    {
        get;
        init => field = value > 0 ? value : throw new ArgumentOutOfRangeException(nameof(MaxBytes), value, "It must be over 0.");
    } = 16 << 20;

    /// <summary>Width times height; decoding takes up to five bytes for each. The default is 4096 × 4096.</summary>
    public int MaxPixels
    {
        get;
        init => field = value is > 0 and <= 1 << 28
            ? value
            : throw new ArgumentOutOfRangeException(nameof(MaxPixels), value, "It must be from 1 to 2^28.");
    } = 4096 * 4096;
}
