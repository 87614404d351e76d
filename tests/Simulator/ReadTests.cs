using System.Device.Gpio;
using static Porch.Simulator.Tests.Bench;

namespace Porch.Simulator.Tests;

public class ReadTests
{
    [Theory]
    [InlineData(0x04, "42c2a900")]
    [InlineData(0x09, "0030800000")]
    [InlineData(0x0A, "08")]
    [InlineData(0x0C, "66")]
    [InlineData(0x0F, "00")]
    [InlineData(0xDA, "85")]
    [InlineData(0xDC, "52")]
    public void Replies_after_reset_come_behind_their_dummy_clocks(byte command, string hex)
    {
        using var bench = new Bench();
        Assert.Equal(hex, Convert.ToHexStringLower(bench.Read(command, hex.Length / 2)));
    }

    [Fact]
    public void A_running_chip_says_so()
    {
        using var bench = new Bench().Start();
        Assert.Equal([0x9C, 0x80], [bench.Read(0x0A, 1)[0], bench.Read(0x0E, 1)[0]]);
    }

    [Theory]
    [InlineData(0, 332)]
    [InlineData(12, 0)]
    [InlineData(124, 112)]
    public void The_scan_line_counts_from_vertical_sync(int linesAfterTe, int expected)
    {
        using var bench = new Bench().Start();
        bench.WaitForTe(linesAfterTe * Line);
        var reply = bench.Read(0x45, 3);
        Assert.Equal(expected, ((reply[0] << 16) | (reply[1] << 8) | reply[2]) >> 7);
    }

    [Fact]
    public void Memory_reads_back_as_18_bits_after_a_dummy_byte()
    {
        using var bench = new Bench();
        bench.Window(7, 9, 1, 2);
        bench.Send(0x2C, 0xFF, 0x84, 0x05, 0x10, 0x20, 0x30);
        Assert.Equal([0x00, 0xFC, 0x84, 0x04, 0x10, 0x20, 0x30], bench.Read(0x2E, 7));
    }

    [Fact]
    public void Power_on_memory_follows_the_seed()
    {
        Assert.Equal(PowerOn(1), PowerOn(1));
        Assert.NotEqual(PowerOn(1), PowerOn(2));

        static byte[] PowerOn(int seed)
        {
            using var bench = new Bench(Usual with { Seed = seed });
            return bench.Read(0x2E, 31);
        }
    }

    [Fact]
    public void Nothing_comes_back_without_miso()
    {
        using var bench = new Bench(Usual with { MisoWired = false });
        Assert.Equal([0xFF, 0xFF, 0xFF, 0xFF], bench.Read(0x04, 4));
    }

    [Fact]
    public void Raising_chip_select_ends_a_read()
    {
        using var bench = new Bench();
        bench.Send(0x0A);
        bench.Gpio.Write(Dc, PinValue.High);
        Assert.Equal(0xFF, bench.Spi.ReadByte());
    }
}
