using System.Device.Gpio;
using System.Device.Spi;
using System.Text.Json.Nodes;
using static Porch.Simulator.Tests.Bench;

namespace Porch.Simulator.Tests;

public class BoardTests
{
    [Fact]
    public void A_transfer_costs_its_overhead_and_its_bits_and_touch_is_not_counted()
    {
        using var bench = new Bench(Usual with { Touch = new TouchWiring() }, hz: 8_000_000);
        bench.Send(0x2C, new byte[99]);
        Assert.Equal(150 * Us, bench.Clock.Now);
        using var touch = bench.Open(1, 1_000_000);
        touch.Write([0xD0, 0x00, 0x00]);
        Assert.Equal((100, 2, 150 * Us), (bench.Board.Bytes, bench.Board.Transfers, bench.Board.BusTime));
    }

    [Fact]
    public void A_transfer_started_during_another_waits_for_the_bus()
    {
        using var bench = new Bench(Usual with { Touch = new TouchWiring() }, hz: 8_000_000);
        using var touch = bench.Open(1, 1_000_000);
        bench.Clock.At(100 * Us, () => touch.Write([0xD0, 0x00, 0x00]));
        bench.Send(0x2C, new byte[999]);
        Assert.Equal((1050 + 49) * Us, bench.Clock.Now);
        Assert.Empty(bench.Kinds);
    }

    [Fact]
    public void The_trace_has_the_documented_lines()
    {
        using var trace = new StringWriter();
        using var bench = new Bench(hz: 15_000_000, trace: trace);
        bench.PulseReset(10 * Us);
        bench.Update(() => bench.Send(0x35, 0x00));
        bench.Send(0x11);
        bench.Wait(2 * Ms);
        bench.Board.Pump();
        Assert.Equal(
            """
            {"t":10000,"reset":1}
            {"t":10000,"update":1}
            {"t":10000,"end":35533,"dc":0,"hex":"35"}
            {"t":35533,"end":61066,"dc":1,"hex":"00"}
            {"t":61066,"end":86599,"dc":0,"hex":"11"}
            {"t":86599,"te":1}
            {"t":1262599,"te":0}

            """,
            trace.ToString());
    }

    [Fact]
    public void The_trace_is_in_time_order_with_true_te_times_whatever_the_delivery()
    {
        using var trace = new StringWriter();
        var faults = new EdgeFaults { MaxLateness = 3 * Ms, LostShare = 0.5 };
        using var bench = new Bench(Usual with { TeFaults = faults }, 15_000_000, trace).Start();
        bench.Record(Te, PinEventTypes.Rising);
        bench.Update(() => bench.Fill(0, 0, 240, 320, 0xABCD));
        var lines = trace.ToString().TrimEnd().Split('\n').Select(line => JsonNode.Parse(line)).ToArray();
        var times = lines.Select(line => (long)line["t"]).ToArray();
        var rises = lines.Where(line => (int?)line["te"] == 1).Select(line => (long)line["t"]).ToArray();
        Assert.Equal(times.Order(), times);
        Assert.Equal(Enumerable.Range(0, (int)bench.Panel.Refreshes + 1).Select(n => rises[0] + (n * Period)), rises);
        Assert.Equal(2 * bench.Board.Bytes, lines.Sum(line => ((string)line["hex"])?.Length ?? 0));
    }

    [Fact]
    public void An_idle_week_needs_no_pumping_and_counts_every_refresh()
    {
        using var bench = new Bench().Start();
        bench.WaitForTe();
        var (pumps, refreshes) = (bench.Clock.Pumps, bench.Panel.Refreshes);
        const long Week = 7 * 24 * 3600 * 1000 * Ms;
        bench.Wait(Week);
        Assert.Equal(pumps, bench.Clock.Pumps);
        Assert.Equal((refreshes + (Week / Period), 0), (bench.Panel.Refreshes, bench.Panel.TornRefreshes));
    }

    [Fact]
    public void Transfers_refreshes_and_callbacks_allocate_nothing()
    {
        using var bench = new Bench().Start();
        bench.Gpio.OpenPin(Te, PinMode.Input);
        bench.Gpio.RegisterCallbackForPinValueChangedEvent(Te, PinEventTypes.Rising, (_, _) => { });
        var pixels = new byte[240 * 320 * 2];
        Frames();
        var before = GC.GetAllocatedBytesForCurrentThread();
        Frames();
        Assert.Equal(0, GC.GetAllocatedBytesForCurrentThread() - before);

        void Frames()
        {
            for (byte shade = 0; shade < 4; shade++)
            {
                pixels.AsSpan().Fill(shade);
                bench.WaitForTe();
                bench.Board.BeginUpdate();
                bench.Send(0x2C, pixels);
                bench.Board.EndUpdate();
            }
        }
    }

    [Fact]
    public async Task Threads_can_share_the_bus_while_another_pumps_and_looks()
    {
        var film = new TouchFilm { Noise = 0, BounceTime = 0 };
        var board = new VirtualBoard(Usual with { Touch = new TouchWiring { Film = film } }, new RealClock());
        using var gpio = new GpioController(board.Gpio);
        using var display = board.OpenSpi(new SpiConnectionSettings(0, 0) { ClockFrequency = 62_500_000 });
        using var touch = board.OpenSpi(new SpiConnectionSettings(0, 1) { ClockFrequency = 2_000_000 });
        gpio.OpenPin(Dc, PinMode.Output);
        display.WriteByte(0x2C);
        gpio.Write(Dc, PinValue.High);
        board.Touch.Press(119.5, 0);
        var (reply, glass) = (new byte[3], new uint[240 * 320]);
        await Task.WhenAll(
            Repeat(() => display.Write(new byte[300])),
            Repeat(() =>
            {
                touch.TransferFullDuplex([0xD0, 0x00, 0x00], reply);
                Assert.Equal(2050, ((reply[1] << 8) | reply[2]) >> 3);
            }),
            Repeat(() =>
            {
                board.Pump();
                board.Panel.CopyGlass(glass);
            }));
        Assert.Equal((30_001, 0), (board.Bytes, board.ViolationCount));

        static Task Repeat(Action step) => Task.Run(() =>
        {
            for (var i = 0; i < 100; i++)
            {
                step();
            }
        });
    }
}
