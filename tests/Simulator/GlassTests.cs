using System.Device.Gpio;
using static Porch.Simulator.Tests.Bench;

namespace Porch.Simulator.Tests;

public class GlassTests
{
    [Theory]
    [InlineData(true, false, "00", 0xFF04FFFF)]
    [InlineData(true, false, "21", Red)]
    [InlineData(false, false, "21", 0xFF04FFFF)]
    [InlineData(false, true, "00", Blue)]
    [InlineData(false, true, "3608", Red)]
    [InlineData(false, false, "c00c", Blue)]
    [InlineData(false, false, "39", 0xFFFF0000)]
    public void Colours_depend_on_the_glass_and_the_chip_together(bool needsInversion, bool bgr, string command, uint red)
    {
        using var bench = new Bench(Usual with { Glass = new GlassSpec { NeedsInversion = needsInversion, Bgr = bgr } }).Start();
        bench.Fill(0, 0, 1, 1, 0xF800);
        bench.Settle();
        var bytes = Convert.FromHexString(command);
        bench.Send(bytes[0], bytes.AsSpan(1));
        Assert.Equal(red, bench.SettledGlass()[0]);
    }

    [Fact]
    public void Reversed_gates_flip_the_picture_and_partial_mode_blanks_other_rows()
    {
        using var bench = new Bench().Start();
        bench.Fill(0, 0, 1, 3, 0xFFFF);
        bench.Send(0xE4, 0x27, 0x00, 0x11);
        Assert.Equal([(0, 317), (0, 318), (0, 319)], bench.LitPixels());
        bench.Send(0x30, Words(1, 1));
        bench.Send(0x12);
        Assert.Equal([(0, 318)], bench.LitPixels());
    }

    [Theory]
    [InlineData(0x10)]
    [InlineData(0x28)]
    public void The_glass_goes_black_at_once_when_asleep_or_off(byte command)
    {
        using var bench = new Bench().Start();
        bench.Fill(0, 0, 1, 1, 0xFFFF);
        Assert.Equal(White, bench.SettledGlass()[0]);
        var version = bench.Panel.GlassVersion;
        bench.Send(command);
        Assert.Equal((Black, version + 1), (bench.Glass()[0], bench.Panel.GlassVersion));
        bench.Wait(5 * Ms);
        bench.Send((byte)(command + 1));
        Assert.Equal(White, bench.SettledGlass()[0]);
    }

    [Fact]
    public void The_glass_is_black_until_the_backlight_pin_goes_high()
    {
        using var bench = new Bench(Usual with { BacklightPin = 18 }).Start();
        bench.Fill(0, 0, 1, 1, 0xFFFF);
        Assert.Equal((Black, 0), (bench.SettledGlass()[0], bench.Panel.GlassVersion));
        bench.Gpio.OpenPin(18, PinMode.Output, PinValue.High);
        Assert.Equal((White, 1), (bench.Glass()[0], bench.Panel.GlassVersion));
    }

    [Theory]
    [InlineData(300, 1)]
    [InlineData(10, 2)]
    public void A_change_is_announced_when_the_refresh_that_read_it_ends_even_with_no_te_pin(int row, int refreshes)
    {
        using var bench = new Bench(Usual with { TePin = null }).Start();
        List<long> changes = [];
        bench.Panel.GlassChanged += () => changes.Add(bench.Clock.Now);
        bench.WaitForTe();
        var shownAt = bench.Clock.Now + (refreshes * Period);
        bench.Wait(5 * Ms);
        bench.Fill(0, row, 1, 1, 0xFFFF);
        bench.Clock.SleepUntil(shownAt - 1);
        Assert.Equal((false, Black), (bench.Panel.IsGlassCurrent, bench.Glass()[row * 240]));
        bench.Wait(1);
        Assert.Equal((true, White), (bench.Panel.IsGlassCurrent, bench.Glass()[row * 240]));

        bench.Fill(0, row, 1, 1, 0xFFFF);
        bench.Settle();
        Assert.Equal([shownAt], changes);
        Assert.Equal(long.MaxValue, bench.Board.Pump());
    }

    [Fact]
    public void A_picture_written_while_the_display_is_off_is_not_yet_current()
    {
        using var bench = new Bench().Start();
        bench.Send(0x28);
        bench.Fill(0, 0, 1, 1, 0xFFFF);
        bench.Settle();
        Assert.False(bench.Panel.IsGlassCurrent);
        bench.Send(0x29);
        bench.Settle();
        Assert.True(bench.Panel.IsGlassCurrent);
    }
}
