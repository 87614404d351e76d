using Porch.Layout;
using Porch.Rendering;

namespace Porch.Hosting;

/// <summary>A simulation as a viewer sees it, from the viewer's threads.</summary>
internal sealed class ViewedSimulation(Simulation simulation, DeviceDescription device, IClock clock) : IViewedBoard
{
    public event Action? GlassChanged
    {
        add => simulation.Board.Screen.GlassChanged += value;
        remove => simulation.Board.Screen.GlassChanged -= value;
    }

    public Size Size => simulation.Board.Size;

    public string Description { get; } = device.Display.Framebuffer is { } screen ? $"{screen.Path}, {screen.Size}" : FormattableString.Invariant(
        $"{device.Display.Module}, SPI at {(device.Display.Hz ?? DriverFactory.ModuleOf(device).RatedSpiHz) / 1e6:0.##} MHz");

    public BoardCounters Counters => simulation.Count(clock.Now);

    public void CopyGlass(Span<uint> bgra) => simulation.Board.CopyGlass(bgra);

    public void Press(Point point) => simulation.Board.Press(point);

    public void Move(Point point) => simulation.Board.Move(point);

    public void Release() => simulation.Board.Release();

    public void Key(string name) => simulation.Session.Dispatcher.Post(() => simulation.Press(name));

    public void Type(string text) => simulation.Session.Dispatcher.Post(() => simulation.Type(text));

    public void Turn(int steps) => simulation.Session.Dispatcher.Post(() => simulation.Turn(steps));
}
