using System.Device.Gpio;
using Porch.Drivers;

namespace Porch.Hosting;

/// <summary>Reads the encoder and the keys on GPIO pins. It has a loop of its own, so a slow handler loses none.</summary>
internal sealed class ControlsLoop : IDisposable
{
    private readonly GpioKeys _keys;
    private readonly IPump _pump;
    private readonly RotaryEncoder? _encoder;

    public ControlsLoop(ControlsDescription controls, GpioController gpio, KeyFeed feed, IRuntime runtime)
    {
        _keys = new GpioKeys(gpio, runtime, (key, isRepeat) => feed.Press(key, KeyNames.TextOf(key), isRepeat));
        _pump = runtime.Start("Porch keys", _keys.Pump);
        _keys.Woken += _pump.Wake;
        try
        {
            foreach (var binding in controls.Switches)
            {
                _keys.Add(binding);
            }

            _encoder = controls.Encoder is { } pins ? new RotaryEncoder(gpio, pins.A, pins.B, pins.HalfStep, feed.Turn) : null;
        }
        catch
        {
            Dispose();
            throw;
        }
    }

    public void Dispose()
    {
        _pump.Dispose();
        _keys.Dispose();
        _encoder?.Dispose();
    }
}
