using System.Device.Gpio;
using static Porch.Simulator.Tests.Bench;

namespace Porch.Simulator.Tests;

public class BacklightTests
{
    private const int Blen = 18;

    [Theory]
    [InlineData(false, 3, 10 * Us, 10 * Us, 0.625, 0)]
    [InlineData(true, 3, 250 * Us, 2 * Us, 0.5, 0)]
    [InlineData(false, 3, 2 * Ms, 10 * Us, 1, 0)]
    [InlineData(false, 1, 500, 10 * Us, 0.875, 1)]
    [InlineData(false, 2, 10 * Us, Us, 0.75, 2)]
    [InlineData(false, 8, 10 * Us, 10 * Us, 1, 1)]
    [InlineData(false, 4, 500 * Us, 500 * Us, 0.5, 4)]
    public void Pulses_are_counted_and_bad_ones_such_as_pwm_are_caught(
        bool countsUp, int pulses, long low, long high, double level, int bad)
    {
        using var bench = new Bench(Usual with { BacklightPin = Blen, BacklightPulses = new(8, countsUp) });
        bench.Gpio.OpenPin(Blen, PinMode.Output, true);
        for (var i = 0; i < pulses; i++)
        {
            bench.Wait(high);
            bench.Gpio.Write(Blen, false);
            bench.Wait(low);
            bench.Gpio.Write(Blen, true);
        }

        Assert.Equal(level, bench.Panel.Brightness);
        Assert.Equal(Enumerable.Repeat(ViolationKind.BadDimmingPulse, bad), bench.Kinds);
    }

    [Fact]
    public void Pwm_lights_the_glass_only_on_its_own_channel_once_started_and_must_not_flicker()
    {
        using var bench = new Bench(Usual with { BacklightPwm = (0, 1) });
        using var other = bench.Board.OpenPwm(0, 0, 3000);
        using var wired = bench.Board.OpenPwm(0, 1, 3000);
        other.DutyCycle = wired.DutyCycle = 0.3;
        other.Start();
        Assert.Equal(0, bench.Panel.Brightness);

        wired.Start();
        Assert.Equal((0.3, 0), (bench.Panel.Brightness, bench.Board.ViolationCount));

        wired.Frequency = 3;
        Assert.Equal([ViolationKind.BacklightFlickers], bench.Kinds);
    }
}
