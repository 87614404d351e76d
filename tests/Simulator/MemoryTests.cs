using static Porch.Simulator.Tests.Bench;

namespace Porch.Simulator.Tests;

public class MemoryTests
{
    [Fact]
    public void A_wrong_byte_order_shows_the_wrong_colour()
    {
        using var bench = new Bench().Start();
        bench.Window(0, 0, 2, 1);
        bench.Send(0x2C, 0xF8, 0x00, 0x00, 0xF8);
        Assert.Equal([Red, 0xFF041CC7], bench.SettledGlass()[..2]);
    }

    [Fact]
    public void A_wrong_offset_misplaces_the_picture_and_leaves_power_on_noise()
    {
        using var bench = new Bench(Usual with { Glass = new GlassSpec(135, 240) { OffsetX = 52, OffsetY = 40 } });
        bench.Send(0x3A, 0x55);
        bench.Send(0x11);
        bench.Wait(120 * Ms);
        bench.Send(0x29);
        bench.Fill(53, 40, 135, 240, 0xFFFF);
        var wrong = bench.SettledGlass().Index().Where(pixel => pixel.Item != White).ToArray();
        Assert.Equal(Enumerable.Range(0, 240).Select(y => y * 135), wrong.Select(pixel => pixel.Index));
        Assert.True(wrong.DistinctBy(pixel => pixel.Item).Count() > 200);

        bench.Fill(52, 40, 135, 240, 0xFFFF);
        Assert.All(bench.SettledGlass(), pixel => Assert.Equal(White, pixel));
    }

    [Theory]
    [InlineData(0x00, 10, 20, 11, 20)]
    [InlineData(0x40, 229, 20, 228, 20)]
    [InlineData(0x80, 10, 299, 11, 299)]
    [InlineData(0xC0, 229, 299, 228, 299)]
    [InlineData(0x20, 20, 10, 20, 11)]
    [InlineData(0x60, 219, 10, 219, 11)]
    [InlineData(0xA0, 20, 309, 20, 308)]
    [InlineData(0xE0, 219, 309, 219, 308)]
    [InlineData(0x10, 10, 20, 11, 20)]
    public void Madctl_swaps_and_then_mirrors(byte madctl, int firstX, int firstY, int secondX, int secondY)
    {
        using var bench = new Bench().Start();
        bench.Send(0x36, madctl);
        bench.Window(10, 20, 2, 1);
        bench.Send(0x2C, Words(0xF800, 0x001F));
        bench.Send(0x36, (byte)(madctl & 0x10));
        Assert.Equal(2, bench.LitPixels().Length);
        Assert.Equal((Red, Blue), (bench.Glass()[(firstY * 240) + firstX], bench.Glass()[(secondY * 240) + secondX]));
    }

    [Theory]
    [InlineData(0x53, "f0084c", 0xFFFF0000, 0xFF8A45CF)]
    [InlineData(0x55, "07e08410", 0xFF04FF04, 0xFF828282)]
    [InlineData(0x66, "ff0307804000", 0xFFFF0004, 0xFF824100)]
    public void Each_format_decodes_even_when_paused_after_every_byte(byte colmod, string hex, uint first, uint second)
    {
        using var bench = new Bench().Start();
        bench.Send(0x3A, colmod);
        bench.Window(5, 0, 1, 2);
        bench.Send(0x2C);
        foreach (var value in Convert.FromHexString(hex))
        {
            bench.Data([value]);
        }

        var glass = bench.SettledGlass();
        Assert.Equal((first, second), (glass[5], glass[245]));
    }

    [Theory]
    [InlineData(0, false)]
    [InlineData(1, false)]
    [InlineData(2, true)]
    [InlineData(3, false)]
    [InlineData(3, true)]
    public void Every_rgb565_value_follows_the_sixth_bit_rule_however_the_stream_is_cut(int rule, bool littleEndian)
    {
        using var bench = new Bench(Usual with { Chip = new ChipTraits { HonoursLittleEndian = true } }).Start();
        bench.Send(0xB0, 0x00, (byte)(0xC0 | (rule << 4) | (littleEndian ? 8 : 0)));
        var values = Enumerable.Range(0, 65536).ToArray();
        var bytes = Words([.. values.Select(value => littleEndian ? (value >> 8) | (value << 8) : value)]);
        bench.Send(0x2C);
        var random = new Random(rule);
        for (int sent = 0, length; sent < bytes.Length; sent += length)
        {
            length = Math.Min(random.Next(1, 100), bytes.Length - sent);
            bench.Data(bytes.AsSpan(sent, length));
        }

        Assert.Equal(values.Select(Expected), bench.SettledGlass()[..65536]);

        uint Expected(int value)
        {
            var green = (value >> 5) & 63;
            int Six(int five) => (2 * five) + new[] { 0, 1, five / 16, green % 2 }[rule];
            static uint Eight(int six) => (uint)((six * 4) + (six / 16));
            return Black | (Eight(Six(value >> 11)) << 16) | (Eight(green) << 8) | Eight(Six(value & 31));
        }
    }

    [Fact]
    public void A_full_window_wraps_and_only_ramwrc_resumes_a_stream()
    {
        using var bench = new Bench().Start();
        bench.Window(0, 0, 3, 1);
        bench.Send(0x2C, Words(0xF800, 0xF800));
        bench.Send(0x00, Words(0xF800));
        bench.Send(0x3C, Words(0xFFFF, 0x001F));
        Assert.Equal([Blue, Red, White, Black], bench.SettledGlass()[..4]);
    }

    [Fact]
    public void Pixels_outside_memory_are_dropped_and_the_window_is_reported()
    {
        using var bench = new Bench().Start();
        bench.Fill(239, 319, 2, 2, 0xFFFF);
        Assert.Equal([(239, 319)], bench.LitPixels());
        Assert.Equal([ViolationKind.WindowOutsideMemory], bench.Kinds);
    }

    [Fact]
    public void Software_reset_keeps_madctl_and_colmod_but_hardware_reset_keeps_only_memory()
    {
        using var bench = new Bench().Start();
        bench.Fill(1, 2, 1, 1, 0xFFFF);
        bench.Send(0x36, 0x40);
        bench.Send(0x01);
        bench.Wait(120 * Ms);
        Assert.Equal([0x08, 0x40, 0x55], [bench.Read(0x0A, 1)[0], bench.Read(0x0B, 1)[0], bench.Read(0x0C, 1)[0]]);
        bench.PulseReset(10 * Us);
        bench.Wait(120 * Ms);
        Assert.Equal([0x00, 0x66], [bench.Read(0x0B, 1)[0], bench.Read(0x0C, 1)[0]]);
        bench.Send(0x29);
        bench.Send(0x11);
        Assert.Equal([(1, 2)], bench.LitPixels());
        Assert.Empty(bench.Kinds);
    }
}
