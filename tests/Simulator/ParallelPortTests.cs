using System.Device.Gpio;
using static Porch.Simulator.Tests.Bench;

namespace Porch.Simulator.Tests;

/// <summary>The 8080 port, worked through the set and clear registers with times chosen by hand.</summary>
public sealed class ParallelPortTests : IDisposable
{
    private const int Wr = 16, Rd = 17, Cs = 18, Rs = 19;
    private const int Set = 0x1C, Clear = 0x28;

    private readonly SteppedClock _clock = new();
    private readonly VirtualBoard _board;
    private readonly GpioController _gpio;

    public ParallelPortTests()
    {
        var bus =
            new ParallelWiring([0, 1, 2, 3, 4, 5, 6, 7], Wr) { ReadPin = Rd, SelectPin = Cs, Timing = ParallelTiming.Topway };
        _board = new VirtualBoard(new BoardWiring { DcPin = Rs, Parallel = bus with { RegisterWriteTime = 0 } }, _clock);
        _gpio = new GpioController(_board.Gpio);
        Array.ForEach([Cs, Wr, Rd, Rs, 0, 1, 2, 3, 4, 5, 6, 7], pin => _gpio.OpenPin(pin, PinMode.Output, pin > 7));
        Store(Clear, (1 << Cs) | (1 << Rs), then: Us);
    }

    [Theory]
    [InlineData(43, 43, null)]
    [InlineData(20, 66, null)]
    [InlineData(43, 42, "The write cycle was 85 ns; it needs 86 ns.")]
    [InlineData(19, 80, "WR's low time was 19 ns; it needs 20 ns.")]
    [InlineData(80, 19, "WR's high time was 19 ns; it needs 20 ns.")]
    public void Each_part_of_the_write_cycle_is_checked(int low, int high, string? message)
    {
        Strobe(0x00, low, high);
        Strobe(0x00, low, high);

        Assert.Equal(message, _board.Violations.Select(violation => violation.Message).FirstOrDefault());
    }

    [Fact]
    public void The_word_is_what_the_lines_hold_when_wr_rises()
    {
        Store(Clear, 1 << Wr, then: 50);
        Store(Set, 0xDA, then: 50);
        Store(Set, 1 << Wr, then: 50);
        Store(Clear, 0xFF, then: 50);

        Assert.Equal([0xFF, 0x85], Read(2));
        Assert.Empty(_board.Violations);
    }

    [Fact]
    public void Data_set_together_with_wr_or_changed_at_once_after_it_is_caught()
    {
        Store(Clear, 1 << Wr, then: 50);
        Store(Set, 0x13 | (1 << Wr), then: 5);
        Store(Clear, 0x01, then: 0);

        Assert.Equal(
            ["The data set-up time was 0 ns; it needs 13 ns.", "The data hold time was 5 ns; it needs 13 ns."],
            _board.Violations.Select(violation => violation.Message));
    }

    [Fact]
    public void A_chip_that_is_not_selected_hears_nothing()
    {
        Store(Set, 1 << Cs, then: 50);
        Strobe(0x11, 1, 1);

        Assert.Equal((0, 0), (_board.Bytes, _board.ViolationCount));
    }

    [Fact]
    public void Reading_memory_at_the_pace_of_a_register_is_caught()
    {
        Strobe(0x04, 50, 50);
        Assert.Equal([0xFF, 0x85, 0x85, 0x52], Read(4, low: 100));
        Assert.Empty(_board.Violations);

        Strobe(0x2E, 50, 50);
        Read(1, low: 100);

        Assert.Contains(_board.Violations, violation => violation.Message == "RD's low time was 100 ns; it needs 460 ns.");
    }

    [Fact]
    public void Reading_without_letting_go_of_the_data_lines_is_caught()
    {
        Strobe(0x0A, 50, 50);
        Store(Clear, 1 << Rd, then: Us);

        Assert.Equal(ViolationKind.BusContention, Assert.Single(_board.Violations).Kind);
    }

    public void Dispose() => _gpio.Dispose();

    private void Store(int register, int mask, long then)
    {
        _board.GpioRegisters.Write(register, (uint)mask);
        _clock.SleepUntil(_clock.Now + then);
    }

    private void Strobe(int word, long low, long high)
    {
        Store(Clear, 0xFF | (1 << Wr), then: 0);
        Store(Set, word, low);
        Store(Set, 1 << Wr, high);
    }

    private int[] Read(int count, long low = Us)
    {
        int[] data = [0, 1, 2, 3, 4, 5, 6, 7], words = new int[count];
        Store(Set, 1 << Rs, then: 50);
        Array.ForEach(data, pin => _gpio.SetPinMode(pin, PinMode.Input));
        for (var i = 0; i < count; i++)
        {
            Store(Clear, 1 << Rd, low);
            words[i] = data.Sum(pin => (int)_gpio.Read(pin) << pin);
            Store(Set, 1 << Rd, then: 200);
        }

        Array.ForEach(data, pin => _gpio.SetPinMode(pin, PinMode.Output));
        Store(Clear, 1 << Rs, then: 50);
        return words;
    }
}
