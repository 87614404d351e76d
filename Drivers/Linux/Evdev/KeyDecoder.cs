using System.Collections;
using Microsoft.Extensions.Logging;
using Porch.Input;

namespace Porch.Drivers;

/// <summary>Turns the events of a keyboard, keypad or barcode reader into keys and characters.</summary>
internal sealed class KeyDecoder(EvdevDevice device, KeyDecoder.Handler press) : IEvdevDecoder
{
    private const int Released = 0;
    private const int Repeated = 2;

    private BitArray _held = new(EvdevAbi.KeyCount);
    private bool _isCapital;

    public delegate void Handler(Key key, string text, bool isRepeat);

    /// <summary>Watches for keyboards. An exclusive one no longer types into the console behind the picture.</summary>
    public static EvdevWatcher Watch(IKernel kernel, string wanted, bool isExclusive, Handler press, ILogger log)
    {
        return new EvdevWatcher(kernel, wanted, "keyboard", Adopt, log);

        KeyDecoder? Adopt(EvdevDevice device)
        {
            if (!Enumerable.Range(0, EvdevAbi.KeyCount).Any(code => device.Keys[code] && KeyMap.KeyOf(code, false) is not null))
            {
                return null;
            }

            _ = isExclusive && device.File.TryIoctl(EvdevAbi.Grab, 1);
            return new KeyDecoder(device, press);
        }
    }

    public void Decode(int type, int code, int value)
    {
        if (type != EvdevAbi.Key || code >= EvdevAbi.KeyCount)
        {
            return;
        }

        _held[code] = value != Released;
        _isCapital ^= code == KeyMap.CapsLock && value is not (Released or Repeated);
        bool isShifted = _held[KeyMap.LeftShift] || _held[KeyMap.RightShift];
        bool isShortcut = _held[KeyMap.LeftControl] || _held[KeyMap.RightControl]
            || _held[KeyMap.LeftAlt] || _held[KeyMap.RightAlt];
        if (value == Released || isShortcut || KeyMap.KeyOf(code, isShifted) is not { } key)
        {
            return;
        }

        // A held Enter must not work a button over and over.
        if (value != Repeated || key is not (Key.Enter or Key.Escape))
        {
            press(key, KeyMap.CharacterOf(code, isShifted, _isCapital)?.ToString() ?? "", value == Repeated);
        }
    }

    public void Resynchronise() => _held = device.ReadHeldKeys();

    public void Unplug()
    {
    }
}
