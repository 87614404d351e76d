using Porch.Drivers;
using Porch.Rendering;

namespace Porch.Hosting;

/// <summary>A display, and those of its parts that an app may work. The display owns them.</summary>
internal sealed record DisplayParts(IDisplay Display, St7789? Controller, BacklightDimmer? Backlight);
