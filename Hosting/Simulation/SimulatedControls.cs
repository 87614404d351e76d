using Porch.Drivers;
using Porch.Input;
using Porch.Rendering;
using Porch.Simulator;

namespace Porch.Hosting;

/// <summary>Works a virtual board's encoder and keys as a person would, for the turns and keys that it has pins for.</summary>
internal sealed class SimulatedControls(ControlsDescription? controls, VirtualKeys? keys)
{
    private const long DetentPeriod = 10 * Nanos.Millisecond;
    private const long ShortPush = 40 * Nanos.Millisecond;

    public bool IsBusy => keys?.IsBusy ?? false;

    public bool TryTurn(int steps)
    {
        if (controls?.Encoder is null || keys is null)
        {
            return false;
        }

        keys.Turn(steps, DetentPeriod);
        return true;
    }

    public bool TryPress(Key key)
    {
        if (controls is null || keys is null)
        {
            return false;
        }

        foreach (var binding in controls.Switches)
        {
            if (binding.Key == key || binding.WhenHeld == key)
            {
                keys.Push(binding.Pin, binding.Key == key ? ShortPush : KeyTimer.LongPress + ShortPush);
                return true;
            }
        }

        return false;
    }
}
