using System.Device.Gpio;
using static Porch.Simulator.Tests.Bench;

namespace Porch.Simulator.Tests;

/// <summary>The 3-line port and the RGB interface, fed bits spelled out by hand.</summary>
public class ThreeLineTests
{
    private const string Nop = "0 00000000 ";

    private static readonly BoardWiring ThreeLine = Usual with { IsThreeLine = true };

    [Fact]
    public void Nine_bits_make_a_word_and_chip_select_discards_the_rest()
    {
        using var bench = new Bench(ThreeLine, hz: 2_000_000);

        bench.Spi.Write(Bits("0 00111010 1 01010101 1 11111"));

        Assert.Equal(0x55, ReadBack(bench, "00001100"));
    }

    [Fact]
    public void Plain_bytes_as_for_4_line_spi_are_not_understood()
    {
        using var bench = new Bench(ThreeLine, hz: 2_000_000);

        bench.Send(0x3A, 0x55);

        Assert.Equal(0x66, ReadBack(bench, "00001100"));
    }

    [Fact]
    public void Padding_between_a_command_and_its_data_loses_the_data()
    {
        using var bench = new Bench(ThreeLine, hz: 2_000_000);

        bench.Spi.Write(Bits($"0 00111010 {Nop} 1 01010101"));

        Assert.Equal(0x66, ReadBack(bench, "00001100"));
    }

    [Theory]
    [InlineData(100, 0)]
    [InlineData(10, 9)]
    public void On_pins_a_clock_that_outruns_the_chip_is_caught(int halfPeriod, int violations)
    {
        using var bench = new Bench(ThreeLine with { SerialPins = (1, 2, 3) });
        Array.ForEach([1, 2, 3], pin => bench.Gpio.OpenPin(pin, PinMode.Output, false));
        foreach (var bit in "000010001")
        {
            bench.Gpio.Write([new(1, false), new(2, bit == '1')]);
            bench.Wait(halfPeriod);
            bench.Gpio.Write(1, true);
            bench.Wait(halfPeriod);
        }

        bench.Settle();
        Assert.Equal(violations, bench.Board.ViolationCount);
        Assert.InRange(bench.Panel.Refreshes, 2, 3);
    }

    [Theory]
    [InlineData("b0:11f0 3a:66", true)]
    [InlineData("36:80 3a:05 2b:000000ef", false)]
    [InlineData("3a:66", false)]
    [InlineData("b0:11f0 3a:05", false)]
    [InlineData("b0:10f0 3a:66", false)]
    [InlineData("b0:11f0 3a:66 b1:41", false)]
    [InlineData("b0:11f0 3a:66 36:80", false)]
    [InlineData("b0:11f0 3a:66 2b:000000ef", false)]
    [InlineData("b0:11f0 3a:66 21:", false)]
    [InlineData("b0:11f0 3a:66 28:", false)]
    public void An_rgb_frame_shows_only_if_the_chip_was_set_up_for_it(string commands, bool shows)
    {
        using var bench = new Bench().Start();
        foreach (var command in commands.Split(' '))
        {
            bench.Send(Convert.ToByte(command[..2], 16), Convert.FromHexString(command[3..]));
        }

        bench.Settle();
        uint[] sent = [.. Enumerable.Range(0, 240 * 320).Select(i => i < 240 * 100 ? 0xFFFF0000 : White)], shown = [.. sent];
        bench.Panel.ShowRgbFrame(shown);

        Assert.Equal(shows, shown.SequenceEqual(sent));
    }

    private static byte[] Bits(string bits) =>
        [.. bits.Replace(" ", "").Chunk(8).Select(chunk => Convert.ToByte(new string(chunk).PadRight(8, '0'), 2))];

    /// <summary>The reply starts at the tenth clock, in the middle of the host's second byte.</summary>
    private static int ReadBack(Bench bench, string command)
    {
        var reply = new byte[3];
        bench.Spi.TransferFullDuplex(Bits($"0 {command} 00000000"), reply);
        return (byte)((reply[1] << 1) | (reply[2] >> 7));
    }
}
