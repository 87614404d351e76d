using Porch.Simulator;

namespace Porch.Hosting;

/// <summary>Glass behind a virtual ST7789V whose RGB bus carries a virtual framebuffer.</summary>
internal sealed class RgbScreen(VirtualFramebuffer framebuffer, VirtualBacklight? light, VirtualPanel panel) : ISimulatedScreen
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

    public bool IsGlassCurrent => panel.IsGlassCurrent;

    public long Refreshes => framebuffer.Refreshes;

    public long TornRefreshes => framebuffer.TornRefreshes;

    public void CopyGlass(Span<uint> native)
    {
        framebuffer.CopyGlass(native);
        panel.ShowRgbFrame(native);
        if (light?.Level == 0)
        {
            native.Fill(FrameMemory.Black);
        }
    }

    public void BeginUpdate() => framebuffer.BeginUpdate();

    public void EndUpdate() => framebuffer.EndUpdate();
}
