using Porch.Drivers;

namespace Porch.Hosting.Tests;

public class PulseBacklightTests
{
    [Theory]
    [InlineData(1, 0.25)]
    [InlineData(1000, 1)]
    public void A_pulse_that_the_scheduler_stretches_is_counted_again_and_the_light_never_stays_off(int stalls, double brightness)
    {
        using var rig = new DriverRig(Boards.With(Boards.Spi4, """ "backlight": { "pin": 18, "steps": 16 } """).Device);
        bool IsLow() => rig.Board.Gpio.Read(18) == false;
        using var light = new PulseBacklight(
            new OutputPin(rig.Board.Gpio, 18), 16, countsUp: false, new StallingClock(rig.Clock, IsLow, stalls));
        light.Open();

        light.Shine(0.25);

        Assert.Equal(brightness, rig.Board.Chips.Panel.Brightness);
    }

    /// <summary>Oversleeps inside pulses by so much that the chip shuts down, and loses its count.</summary>
    private sealed class StallingClock(IClock clock, Func<bool> isLow, int stalls) : IClock
    {
        private int _pulses;

        public long Now => clock.Now;

        public void SleepUntil(long time)
        {
            bool isStalled = isLow() && time - Now is > 0 and < 100_000 && ++_pulses > 3 && stalls-- > 0;
            clock.SleepUntil(isStalled ? time + 2_500_000 : time);
        }
    }
}
