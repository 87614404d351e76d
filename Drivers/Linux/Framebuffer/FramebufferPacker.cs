using System.Runtime.InteropServices;

namespace Porch.Drivers;

/// <summary>Converts RGB565 to a framebuffer's own pixels.</summary>
internal sealed class FramebufferPacker
{
    // Each bit of the result copies one bit of the source, so the two bytes can be looked up apart.
    private readonly uint[] _low = new uint[256];
    private readonly uint[] _high = new uint[256];
    private readonly int _bytes;
    private readonly bool _isRgb565;

    public FramebufferPacker(FramebufferMode mode)
    {
        _bytes = mode.BytesPerPixel;
        _isRgb565 = _bytes == 2 && mode.Fields is [(11, 5), (5, 6), (0, 5), (_, 0)];
        for (int value = 0; value < 256; value++)
        {
            (_low[value], _high[value]) = (Convert(value), Convert(value << 8));
        }

        uint Convert(int pixel) => mode.Fields[0].Place(Widen(pixel >> 11), 6) | mode.Fields[1].Place((pixel >> 5) & 0x3F, 6)
            | mode.Fields[2].Place(Widen(pixel & 0x1F), 6) | mode.Fields[3].Place(1, 1);

        // By way of six bits, as an ST7789V does it, so that a picture is the same on either.
        static int Widen(int fiveBits) => (fiveBits << 1) | (fiveBits >> 4);
    }

    public void Pack(ReadOnlySpan<ushort> pixels, Span<byte> target)
    {
        if (_isRgb565)
        {
            MemoryMarshal.AsBytes(pixels).CopyTo(target);
        }
        else if (_bytes == sizeof(uint))
        {
            var words = MemoryMarshal.Cast<byte, uint>(target);
            for (int i = 0; i < pixels.Length; i++)
            {
                words[i] = Lookup(pixels[i]);
            }
        }
        else
        {
            for (int i = 0, at = 0; i < pixels.Length; i++)
            {
                for (uint value = Lookup(pixels[i]), left = (uint)_bytes; left > 0; left--, value >>= 8)
                {
                    target[at++] = (byte)value;
                }
            }
        }
    }

    private uint Lookup(ushort pixel) => _low[(byte)pixel] | _high[pixel >> 8];
}
