using System.Device.Gpio;
using Porch.Rendering;
using Porch.Simulator;

namespace Porch.Drivers.Tests;

/// <summary>A virtual encoder and switches on a clock of their own.</summary>
internal sealed class KeyRig : IBoardClock, IClock, IDisposable
{
    public const int A = 5, B = 6, Switch = 13;
    public const long Ms = Nanos.Millisecond;

    public KeyRig(KeyWiring wiring = null)
    {
        wiring = (wiring ?? new KeyWiring()) with { Encoder = (A, B), Switches = [Switch] };
        Board = new VirtualBoard(new BoardWiring { Keys = wiring }, this);
        Gpio = new GpioController(Board.Gpio);
    }

    public long Now { get; private set; }

    public VirtualBoard Board { get; }

    public VirtualKeys Hand => Board.Keys;

    public GpioController Gpio { get; }

    public void SleepUntil(long time) => Now = Math.Max(Now, time);

    /// <summary>Runs the board and the keys until the hand is at rest and every callback has come.</summary>
    public void Finish(GpioKeys keys = null)
    {
        for (long next; (next = Math.Min(Board.Pump(), keys?.Pump() ?? Nanos.Never)) != Nanos.Never;)
        {
            SleepUntil(next);
        }
    }

    public void Dispose() => Gpio.Dispose();
}
