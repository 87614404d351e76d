using System.Runtime.InteropServices;
using Porch.Simulator;

namespace Porch.Hosting;

/// <summary>Glass that shows a virtual framebuffer.</summary>
/// <param name="framebuffer">The pixels.</param>
/// <param name="light">The kernel's backlight, if that is what lights it.</param>
/// <param name="panel">What the board's pins drive: a backlight, and perhaps a controller.</param>
/// <param name="hasController">Whether the pixels reach the glass through that controller's RGB bus.</param>
internal sealed class FramebufferScreen(
    VirtualFramebuffer framebuffer, VirtualBacklight? light, VirtualPanel panel, bool hasController) : ISimulatedScreen
{
    public event Action? GlassChanged
    {
        add
        {
            framebuffer.GlassChanged += value;
            light?.Changed += value;
            panel.GlassChanged += value;
        }

        remove
        {
            framebuffer.GlassChanged -= value;
            light?.Changed -= value;
            panel.GlassChanged -= value;
        }
    }

    public bool IsGlassCurrent => !hasController || panel.IsGlassCurrent;

    public long Refreshes => framebuffer.Refreshes;

    public long TornRefreshes => framebuffer.TornRefreshes;

    public void CopyGlass(Span<uint> native)
    {
        framebuffer.CopyGlass(native);
        if (hasController)
        {
            panel.ShowRgbFrame(native);
        }

        // A controller's picture is already dimmed by the backlight on the pins.
        if ((light?.Level ?? (hasController ? 1 : panel.Brightness)) is < 1 and var brightness)
        {
            var bytes = MemoryMarshal.AsBytes(native);
            for (int i = 0; i < bytes.Length; i++)
            {
                bytes[i] = i % sizeof(uint) == 3 ? bytes[i] : (byte)Math.Round(bytes[i] * brightness);
            }
        }
    }

    public void BeginUpdate() => framebuffer.BeginUpdate();

    public void EndUpdate() => framebuffer.EndUpdate();
}
