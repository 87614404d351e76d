using Porch.Layout;
using Porch.Rendering;
using QrSymbol = Net.Codecrete.QrCodeGenerator.QrCode;

namespace Porch.Widgets;

/// <summary>A QR code in black and white, with <paramref name="pitch"/> pixels to a module.</summary>
internal sealed class QrTexture(QrSymbol symbol, int pitch) : Texture(new Size(symbol.Size * pitch, symbol.Size * pitch))
{
    public bool Shows(QrSymbol other, int otherPitch) => symbol == other && pitch == otherPitch;

    public override void Read(Point first, Span<uint> row)
    {
        for (int x = 0; x < row.Length; x++)
        {
            row[x] = symbol.GetModule((first.X + x) / pitch, first.Y / pitch) ? Color.Black.Bgra : Color.White.Bgra;
        }
    }
}
