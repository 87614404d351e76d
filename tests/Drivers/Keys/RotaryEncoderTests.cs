using System.Device.Gpio;
using Iot.Device.RotaryEncoder;
using Porch.Simulator;
using Xunit.Abstractions;
using static Porch.Drivers.Tests.KeyRig;

namespace Porch.Drivers.Tests;

public class RotaryEncoderTests(ITestOutputHelper output)
{
    // Every callback is 2 to 2.2 ms late: at speed, both pins have moved on by then.
    private static readonly KeyWiring Late = new() { Faults = new() { FixedLateness = 2 * Ms, MaxLateness = Ms / 5 } };

    [Theory]
    [InlineData(10, false)]
    [InlineData(200, false)]
    [InlineData(10, true)]
    [InlineData(400, true)]
    public void Fast_turns_with_bounce_and_late_callbacks_lose_no_steps(int perSecond, bool isHalfStep)
    {
        using var rig = new KeyRig(Late with { IsHalfStep = isHalfStep });
        List<int> seen = [], made = [];
        using var encoder = new RotaryEncoder(rig.Gpio, A, B, isHalfStep, seen.Add);
        var random = new Random(perSecond);
        while (made.Count < 10_000)
        {
            int steps = random.Next(-40, 41);
            made.AddRange(Enumerable.Repeat(Math.Sign(steps), Math.Abs(steps)));
            rig.Hand.Turn(steps, 1000 * Ms / perSecond);
            rig.Finish();
        }

        Assert.Equal(made, seen);
    }

    /// <summary>Why the binding is given <see cref="EdgeLevels"/>, and not the board's own controller.</summary>
    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void On_the_boards_own_pins_the_binding_miscounts(bool isPulledUp)
    {
        using var rig = new KeyRig(Late);
        using var binding = new QuadratureRotaryEncoder(A, B, PinEventTypes.Rising | PinEventTypes.Falling, 1, rig.Gpio, false);
        binding.Debounce = TimeSpan.Zero;
        rig.Gpio.SetPinMode(A, isPulledUp ? PinMode.InputPullUp : PinMode.Input);
        rig.Gpio.SetPinMode(B, isPulledUp ? PinMode.InputPullUp : PinMode.Input);
        rig.Hand.Turn(1000, 5 * Ms);
        rig.Finish();

        output.WriteLine($"1,000 steps counted as {-binding.PulseCount / 2}");
        Assert.NotInRange(-binding.PulseCount / 2, 900, 1100);
    }

    [Fact]
    public void Disposing_frees_the_pins_and_leaves_the_controller_working()
    {
        using var rig = new KeyRig();
        int first = 0, second = 0;
        new RotaryEncoder(rig.Gpio, A, B, false, steps => first += steps).Dispose();
        Assert.False(rig.Gpio.IsPinOpen(A) || rig.Gpio.IsPinOpen(B));

        using var swapped = new RotaryEncoder(rig.Gpio, B, A, false, steps => second += steps);
        rig.Hand.Turn(3, 20 * Ms);
        rig.Finish();
        Assert.Equal((0, -3), (first, second));
    }
}
