using Porch.Startup;
using SkiaSharp;
using Topten.RichTextKit;

// The least that a program on Porch's libraries can do: shape one line, draw it on 240x320, and save it if given a file.
using var font = typeof(OneFont).Assembly.GetManifestResourceStream("Inter-Regular.otf");
using var typeface = SKTypeface.FromStream(font);
using var surface = SKSurface.Create(new SKImageInfo(240, 320, SKColorType.Bgra8888));
var text = new TextBlock { FontMapper = new OneFont(typeface), MaxWidth = 240 };
text.AddText("Heater: 20.0 °C", new Style { FontSize = 20, TextColor = SKColors.White });
surface.Canvas.Clear(SKColors.Black);
text.Paint(surface.Canvas, new SKPoint(8, 8));

if (args is [var path])
{
    using var picture = surface.Snapshot();
    using var png = picture.Encode();
    File.WriteAllBytes(path, png.ToArray());
}
