using static Porch.Simulator.Tests.Bench;

namespace Porch.Simulator.Tests;

public class TearTests
{
    [Fact]
    public void A_write_that_starts_at_the_te_edge_and_is_overtaken_tears()
    {
        using var bench = new Bench(hz: 40_000_000).Start();
        bench.WaitForTe();
        uint[] shown = null;
        bench.Clock.At(bench.Clock.Now + Period, () => shown = bench.Glass());
        bench.Update(() => bench.Fill(0, 0, 240, 320, 0xFFFF));
        bench.Settle();
        Assert.Equal(1, bench.Panel.TornRefreshes);

        // Rows take 96 µs to write and 49 µs to scan, so the head start of 1.18 ms is gone by row 20.
        Assert.Equal((White, Black), (shown[15 * 240], shown[25 * 240]));
    }

    [Fact]
    public void The_same_write_started_just_behind_the_scan_does_not_tear()
    {
        using var bench = new Bench(hz: 40_000_000).Start();
        bench.WaitForTe(Blanking);
        bench.Update(() => bench.Fill(0, 0, 240, 320, 0xFFFF));
        Assert.All(bench.SettledGlass(), pixel => Assert.Equal(White, pixel));
        Assert.Equal(0, bench.Panel.TornRefreshes);
    }

    [Fact]
    public void A_write_that_is_slower_than_two_passes_tears_each_that_it_crosses()
    {
        using var bench = new Bench(hz: 15_000_000).Start();
        bench.WaitForTe(Blanking);
        bench.Update(() => bench.Fill(0, 0, 240, 320, 0xFFFF));
        bench.Settle();

        // The write stays behind the first pass and ends at 84.18 ms, just before the fifth reads its last row at 84.23.
        Assert.Equal(3, bench.Panel.TornRefreshes);
    }

    [Theory]
    [InlineData(0, 0)]
    [InlineData(1, 1)]
    public void One_nanosecond_decides_whether_the_last_pixel_makes_its_row(long late, int torn)
    {
        using var bench = new Bench().Start();
        bench.Window(0, 100, 2, 1);
        bench.Send(0x2C);
        const long Transfer = (25 * Us) + (32 * 16);
        bench.WaitForTe(Blanking + (100 * Line) - Transfer + late);
        bench.Update(() => bench.Data(Words(0xFFFF, 0xFFFF)));
        bench.Settle();
        Assert.Equal(torn, bench.Panel.TornRefreshes);
    }

    [Theory]
    [InlineData(0xFFFF, 1)]
    [InlineData(0x0000, 0)]
    public void Two_windows_on_either_side_of_the_scan_tear_only_if_both_change_pixels(int upperColour, int torn)
    {
        using var bench = new Bench().Start();
        bench.WaitForTe(8 * Ms);
        bench.Update(() =>
        {
            bench.Fill(0, 10, 4, 4, upperColour);
            bench.Fill(0, 300, 4, 4, 0xFFFF);
        });
        bench.Settle();
        Assert.Equal(torn, bench.Panel.TornRefreshes);
    }

    [Theory]
    [InlineData(0x00, 300, 10, 0)]
    [InlineData(0x00, 10, 300, 1)]
    [InlineData(0x10, 10, 300, 0)]
    [InlineData(0x10, 300, 10, 1)]
    public void Two_updates_in_one_refresh_tear_if_it_shows_the_second_alone(byte madctl, int first, int second, int torn)
    {
        using var bench = new Bench().Start();
        bench.Send(0x36, madctl);
        bench.WaitForTe(8 * Ms);
        bench.Update(() => bench.Fill(0, first, 4, 4, 0xFFFF));
        bench.Update(() => bench.Fill(0, second, 4, 4, 0xFFFF));
        bench.Settle();
        Assert.Equal(torn, bench.Panel.TornRefreshes);
    }

    [Theory]
    [InlineData(false, 0)]
    [InlineData(true, 10)]
    public void The_verdict_waits_for_the_update_to_end(bool writesMore, int torn)
    {
        using var bench = new Bench().Start();
        bench.WaitForTe();
        bench.Board.BeginUpdate();
        bench.Fill(0, 100, 4, 4, 0xFFFF);
        bench.Wait(10 * Period);
        Assert.Equal(0, bench.Panel.TornRefreshes);
        bench.Fill(0, 200, 4, 4, writesMore ? 0xFFFF : 0x0000);
        bench.Board.EndUpdate();
        bench.Settle();
        Assert.Equal(torn, bench.Panel.TornRefreshes);
    }

    [Fact]
    public void A_write_outside_any_update_tears_every_refresh_until_the_display_is_off()
    {
        using var bench = new Bench().Start();
        bench.WaitForTe();
        bench.Fill(0, 100, 1, 1, 0x0020);
        bench.Wait(1000 * Period);
        bench.Send(0x28);
        bench.Settle();
        Assert.Equal(1000, bench.Panel.TornRefreshes);
    }

    [Fact]
    public void Memory_that_the_glass_does_not_show_cannot_tear()
    {
        using var bench = new Bench(Usual with { Glass = new GlassSpec(135, 240) { OffsetX = 52, OffsetY = 40 } }).Start();
        bench.Fill(0, 0, 52, 320, 0xFFFF);
        bench.Fill(0, 280, 240, 40, 0xFFFF);
        bench.Settle();
        Assert.Equal(0, bench.Panel.TornRefreshes);
        bench.Fill(186, 279, 1, 1, 0xFFFF);
        bench.Settle();
        Assert.NotEqual(0, bench.Panel.TornRefreshes);
    }

    [Fact]
    public void Random_writes_are_judged_as_a_pixel_by_pixel_model_judges_them()
    {
        var random = new Random(7);
        using var bench = new Bench(hz: 16_000_000).Start();
        var expected = 0;
        for (var colour = 1; colour <= 150; colour++)
        {
            var (width, height) = (random.Next(1, 17), random.Next(1, 129));
            var top = random.Next(320 - height + 1);
            bench.Window(0, top, width, height);
            bench.Send(0x2C);
            bench.WaitForTe();
            var delay = random.NextInt64(Period);
            bench.Wait(delay);
            bench.Update(() => bench.Data(Words([.. Enumerable.Repeat(colour, width * height)])));
            bench.Settle();

            // At 16 MHz a pixel takes 1 µs.
            int Seen(int refresh) => Enumerable.Range(0, width * height).Count(
                i => delay + ((25 + i + 1) * Us) <= (refresh * Period) + Blanking + ((top + (i / width)) * Line));
            expected += Enumerable.Range(0, 3).Count(refresh => Seen(refresh) % (width * height) != 0);
            Assert.Equal(expected, bench.Panel.TornRefreshes);
        }

        Assert.InRange(expected, 10, 140);
    }
}
