using System.Device.Gpio;
using static Porch.Simulator.Tests.Bench;

namespace Porch.Simulator.Tests;

public class TearingSignalTests
{
    [Theory]
    [InlineData(0x0F, 12, 0, 16_856_000, 1_176_000)]
    [InlineData(0x00, 12, 0, 8_600_000, 600_000)]
    [InlineData(0x1F, 127, 0, 42_820_400, 18_948_400)]
    [InlineData(0x0F, 12, 0.25, 13_484_800, 940_800)]
    public void Te_follows_the_frame_rate_the_porches_and_the_oscillator(
        byte rtna, byte porch, double error, long period, long high)
    {
        using var bench = new Bench(Usual with { OscillatorError = error });
        var (rises, falls) = (bench.Record(Te, PinEventTypes.Rising), bench.Record(Te, PinEventTypes.Falling));
        bench.Send(0xC6, rtna);
        bench.Send(0xB2, porch, porch, 0x00, 0x33, 0x33);
        bench.Send(0x35, 0x00);
        bench.Send(0x11);
        var start = bench.Clock.Now;
        bench.Wait((3 * period) - 1);
        Assert.Equal([start, start + period, start + (2 * period)], rises);
        Assert.Equal(rises.Select(rise => rise + high), falls);
    }

    [Theory]
    [InlineData(0x34)]
    [InlineData(0x10)]
    [InlineData(0x01)]
    public void Te_stops_when_turned_off_asleep_or_reset(byte command)
    {
        using var bench = new Bench().Start();
        bench.WaitForTe(100 * Us);
        var rises = bench.Record(Te, PinEventTypes.Rising);
        Assert.Equal(PinValue.High, bench.Gpio.Read(Te));
        bench.Send(command);
        Assert.Equal(PinValue.Low, bench.Gpio.Read(Te));
        bench.Settle();
        Assert.Empty(rises);
    }

    [Fact]
    public void Line_pulses_need_te_to_be_turned_off_first()
    {
        using var bench = new Bench().Start();
        var rises = bench.Record(Te, PinEventTypes.Rising);
        bench.Send(0x35, 0x01);
        Assert.Equal(1, RisesInOneRefresh());
        bench.Send(0x34);
        bench.Send(0x35, 0x01);
        Assert.Equal(321, RisesInOneRefresh());

        int RisesInOneRefresh()
        {
            bench.WaitForTe();
            rises.Clear();
            bench.Wait(Period);
            return rises.Count;
        }
    }

    [Fact]
    public void Tescan_moves_the_pulse_to_a_line()
    {
        using var bench = new Bench().Start();
        bench.Send(0x44, Words(112));
        bench.WaitForTe();
        var (start, rises) = (bench.Clock.Now, bench.Record(Te, PinEventTypes.Rising));
        bench.Wait(Period);
        Assert.Equal([start + Blanking + (100 * Line)], rises);
    }

    [Fact]
    public void Callbacks_can_be_late_within_a_bound()
    {
        var faults = new EdgeFaults { FixedLateness = Ms, MaxLateness = 2 * Ms };
        var lateness = Callbacks(faults).Select(time => time % Period).ToArray();
        Assert.Equal(200, lateness.Length);
        Assert.InRange(lateness.Min(), Ms, 1.1 * Ms);
        Assert.InRange(lateness.Max(), 2.9 * Ms, 3 * Ms);
    }

    [Fact]
    public void Edges_can_be_lost_and_the_seed_decides_which()
    {
        var faults = new EdgeFaults { LostShare = 0.25 };
        Assert.InRange(Callbacks(faults).Length, 130, 170);
        Assert.Equal(Callbacks(faults), Callbacks(faults));
    }

    [Theory]
    [InlineData(5, 5)]
    [InlineData(40, 16)]
    public void A_stall_ends_in_a_burst_of_the_edges_that_the_kernel_kept(int refreshes, int burst)
    {
        var times = Callbacks(new EdgeFaults { Stalls = [new EdgeStall(20 * Ms, refreshes * Period)] });
        Assert.Equal(burst, times.CountBy(time => time).Max(group => group.Value));
        Assert.Equal(200 - refreshes + burst, times.Length);
    }

    [Fact]
    public void Waiting_for_an_event_returns_after_the_edge()
    {
        using var bench = new Bench().Start();
        bench.Gpio.OpenPin(Te, PinMode.Input);
        bench.WaitForTe(Ms);
        var edge = bench.Clock.Now - Ms + Period;
        Assert.False(bench.Gpio.WaitForEvent(Te, PinEventTypes.Rising, CancellationToken.None).TimedOut);
        Assert.InRange(bench.Clock.Now, edge, edge + Ms);
    }

    // The callback times of 200 refreshes, from the first true edge.
    private static long[] Callbacks(EdgeFaults faults)
    {
        using var bench = new Bench(Usual with { TeFaults = faults });
        var rises = bench.Record(Te, PinEventTypes.Rising);
        bench.Send(0x35, 0x00);
        bench.Send(0x11);
        var start = bench.Clock.Now;
        bench.Wait((200 * Period) - 1);
        return [.. rises.Select(time => time - start)];
    }
}
