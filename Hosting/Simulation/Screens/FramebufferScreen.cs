using System.Runtime.InteropServices;
using Porch.Simulator;

namespace Porch.Hosting;

/// <summary>Glass that shows a virtual framebuffer, lit by the kernel's backlight or by one on the board's pins.</summary>
internal sealed class FramebufferScreen(
    VirtualFramebuffer framebuffer, VirtualBacklight? light, VirtualPanel pins) : ISimulatedScreen
{
    public event Action? GlassChanged
    {
        add
        {
            framebuffer.GlassChanged += value;
            light?.Changed += value;
            pins.GlassChanged += value;
        }

        remove
        {
            framebuffer.GlassChanged -= value;
            light?.Changed -= value;
            pins.GlassChanged -= value;
        }
    }

    public bool IsGlassCurrent => true;

    public long Refreshes => framebuffer.Refreshes;

    public long TornRefreshes => framebuffer.TornRefreshes;

    public void CopyGlass(Span<uint> native)
    {
        framebuffer.CopyGlass(native);
        if ((light?.Level ?? pins.Brightness) is < 1 and var brightness)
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
