using Porch.Input;
using Porch.Rendering;

namespace Porch.Hosting;

/// <summary>Gives a virtual board each <see cref="BoardFault"/>, and ends those that last. Use it on the UI thread.</summary>
internal sealed class SimulatedFaults(SimulatedBoard board, TimerQueue timers)
{
    private const long TeLoss = 3 * Nanos.Second, TouchLoss = 2 * Nanos.Second;
    private const int DisplayFailures = 5, TouchFailures = 2;
    private static readonly TimeSpan StuckTime = TimeSpan.FromSeconds(12);

    private int _stuckFaults;
    private bool _isUnplugged;

    /// <summary>As scripts spell them, in the order of <see cref="BoardFault"/>.</summary>
    public static IReadOnlyList<string> AllNames { get; } =
        ["reset", "scramble", "te-lost", "bus-error", "touch-stuck", "touch-lost"];

    /// <exception cref="ArgumentException">It is none of <see cref="AllNames"/>.</exception>
    public static BoardFault Named(string name) => Names.Match(name, AllNames) is { } known
        ? (BoardFault)AllNames.Index().First(each => each.Item == known).Index
        : throw new ArgumentException(Names.Unknown("fault", name, AllNames), nameof(name));

    public void Inject(BoardFault fault)
    {
        var faults = board.Chips.Faults;
        switch (fault)
        {
            case BoardFault.Reset:
                faults.Reset();
                break;
            case BoardFault.Scramble:
                faults.Scramble();
                break;
            case BoardFault.TeLost:
                faults.LoseTearingSignal(TeLoss);
                break;
            case BoardFault.BusError:
                faults.FailTransfers(DisplayFailures, TouchFailures);
                break;
            case BoardFault.TouchStuck:
                _stuckFaults++;
                board.SetTouchStuck(true);
                timers.After(StuckTime, () => board.SetTouchStuck(--_stuckFaults > 0));
                break;
            case BoardFault.TouchLost:
                faults.LoseTouch(TouchLoss);
                UnplugKernelTouch();
                break;
            default:
                throw new ArgumentOutOfRangeException(nameof(fault), fault, "There is no such fault.");
        }
    }

    private void UnplugKernelTouch()
    {
        if (board.Devices.Touchscreen?.Device is { Path: { } path } device && !_isUnplugged)
        {
            _isUnplugged = true;
            device.Unplug();
            timers.After(Nanos.ToTimeSpan(TouchLoss), () =>
            {
                _isUnplugged = false;
                device.Plug(path);
            });
        }
    }
}
