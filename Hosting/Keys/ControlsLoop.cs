using System.Device.Gpio;
using Porch.Drivers;
using Porch.Input;
using Porch.Widgets;

namespace Porch.Hosting;

/// <summary>Carries turns and key presses to the tree. It has a loop of its own, so a slow handler loses none.</summary>
internal sealed class ControlsLoop : IDisposable
{
    private readonly WidgetTree _tree;
    private readonly Dispatcher _dispatcher;
    private readonly GpioKeys _keys;
    private readonly IPump _pump;
    private readonly RotaryEncoder? _encoder;
    private int _waiting;

    public ControlsLoop(
        ControlsDescription controls, GpioController gpio, WidgetTree tree, Dispatcher dispatcher, IRuntime runtime)
    {
        (_tree, _dispatcher) = (tree, dispatcher);
        _keys = new GpioKeys(gpio, runtime, Press);
        _pump = runtime.Start("Porch keys", _keys.Pump);
        _keys.Woken += _pump.Wake;
        try
        {
            foreach (var binding in controls.Switches)
            {
                _keys.Add(binding);
            }

            _encoder = controls.Encoder is { } pins ? new RotaryEncoder(gpio, pins.A, pins.B, pins.HalfStep, Turn) : null;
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

    private void Turn(int steps) => Deliver(input => input.Turn(steps));

    private void Press(Key key, bool isRepeat)
    {
        // Repeats that piled up behind a busy UI would carry a value on after the key was let go.
        if (!isRepeat || Volatile.Read(ref _waiting) == 0)
        {
            Deliver(input => input.Key(key, key == Key.Character ? " " : "", isRepeat));
        }
    }

    private void Deliver(Action<InputRouter> action)
    {
        Interlocked.Increment(ref _waiting);
        _dispatcher.Post(() =>
        {
            Interlocked.Decrement(ref _waiting);
            _tree.Settle();
            action(_tree.Input);
        });
    }
}
