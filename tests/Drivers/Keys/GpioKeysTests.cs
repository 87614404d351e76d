using System.Reflection;
using Iot.Device.Button;
using Porch.Input;
using static Porch.Drivers.Tests.KeyRig;

namespace Porch.Drivers.Tests;

public sealed class GpioKeysTests : IDisposable
{
    private const BindingFlags Hidden = BindingFlags.Instance | BindingFlags.NonPublic;

    private readonly KeyRig _rig = new();
    private readonly List<Key> _pressed = [];
    private readonly GpioKeys _keys;

    public GpioKeysTests() => _keys = new GpioKeys(_rig.Gpio, _rig, (key, _) => _pressed.Add(key));

    [Theory]
    [InlineData(Key.Enter, 2, 0)]
    [InlineData(Key.Enter, 20, 1)]
    [InlineData(Key.Enter, 1050, 1)]
    [InlineData(Key.Down, 350, 1)]
    [InlineData(Key.Down, 1020, 9)]
    public void A_bouncing_press_counts_once_and_only_arrows_repeat(Key key, int heldMs, int presses)
    {
        _keys.Add(new KeyBinding(Switch, key));
        for (int i = 0; i < 200; i++)
        {
            _rig.Hand.Push(Switch, heldMs * Ms);
        }

        _rig.Finish(_keys);
        Assert.Equal(Enumerable.Repeat(key, 200 * presses), _pressed);
    }

    [Fact]
    public void A_long_press_gives_its_own_key_and_not_the_short_ones_too()
    {
        _keys.Add(new KeyBinding(Switch, Key.Enter, WhenHeld: Key.Escape));
        foreach (int heldMs in new[] { 50, 700, 550, 5000, 50 })
        {
            _rig.Hand.Push(Switch, heldMs * Ms);
        }

        _rig.Finish(_keys);
        Assert.Equal([Key.Enter, Key.Escape, Key.Enter, Key.Escape, Key.Enter], _pressed);
    }

    [Fact]
    public void Presses_are_kept_while_the_pump_is_held_up()
    {
        _keys.Add(new KeyBinding(Switch, Key.Tab));
        _rig.Hand.Push(Switch, 50 * Ms);
        _rig.Hand.Push(Switch, 50 * Ms);
        _rig.Finish();

        Assert.Equal([Key.Tab, Key.Tab], _pressed);
    }

    [Fact]
    public void Setting_the_date_back_deafens_a_plain_GpioButton_but_not_these_keys()
    {
        int plainPresses = 0;
        using (var plain = new GpioButton(Switch, gpio: _rig.Gpio, shouldDispose: false))
        {
            plain.ButtonDown += (_, _) => plainPresses++;
            PushAnHourBeforeTheLastRelease(plain);
        }

        _keys.Add(new KeyBinding(Switch, Key.Enter));
        PushAnHourBeforeTheLastRelease(((List<GpioButton>)typeof(GpioKeys).GetField("_buttons", Hidden).GetValue(_keys))[0]);

        Assert.Equal((0, 1), (plainPresses, _pressed.Count));
    }

    [Fact]
    public void Disposing_frees_the_pin_and_leaves_the_controller_working()
    {
        _keys.Add(new KeyBinding(Switch, Key.Enter));
        _keys.Dispose();

        Assert.False(_rig.Gpio.IsPinOpen(Switch));
        Assert.Equal(Switch, _rig.Gpio.OpenPin(Switch).PinNumber);
    }

    public void Dispose()
    {
        _keys.Dispose();
        _rig.Dispose();
    }

    // A test cannot set the date, so it moves the binding's note of the last release instead.
    private void PushAnHourBeforeTheLastRelease(GpioButton button)
    {
        var note = typeof(ButtonBase).GetField("_debounceStartTicks", Hidden);
        void MoveNote() => note.SetValue(button, DateTime.UtcNow.AddHours(1).Ticks);
        MoveNote();
        button.ButtonUp += (_, _) => MoveNote();
        _rig.Hand.Push(Switch, 50 * Ms);
        _rig.Finish(_keys);
    }
}
