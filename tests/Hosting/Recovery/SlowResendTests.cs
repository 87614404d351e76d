using Porch.Drivers;

namespace Porch.Hosting.Tests;

/// <summary>The background re-send: it heals what nothing can notice, and nobody sees it.</summary>
public class SlowResendTests
{
    private const string EachSecond = """, "resendSeconds": 1""";
    private const int PictureBytes = 240 * 320 * 2;

    [Theory]
    [InlineData("generic")]
    [InlineData("generic, reads only")]
    [InlineData("generic, blind")]
    [InlineData("generic, 135x240")]
    [InlineData("generic, 170x320")]
    [InlineData("hot, spi4")]
    public void It_never_changes_a_scrolled_glass_and_is_no_update(string board)
    {
        using var rig = new FaultRig(board, EachSecond);
        rig.Scroll();
        var chips = rig.App.Chips();
        var (before, bytes) = ((chips.Panel.GlassVersion, rig.App.Updates, rig.App.TornRefreshes), chips.Bytes);

        rig.Wait(20);

        Assert.True(chips.Bytes - bytes > 19 * 135 * 240 * 2);
        Assert.Equal(before, (chips.Panel.GlassVersion, rig.App.Updates, rig.App.TornRefreshes));
        Assert.Empty(rig.Recoveries);
        Assert.Empty(rig.App.Violations);
    }

    [Theory]
    [InlineData("generic")]
    [InlineData("hot, spi4")]
    public void It_gets_through_a_busy_app_without_tearing_or_slowing_it(string board)
    {
        using var quiet = new FaultRig(board, """, "resendSeconds": 0""");
        using var rig = new FaultRig(board, EachSecond);
        using IDisposable first = quiet.Animate(), second = rig.Animate();

        quiet.Wait(4);
        rig.Wait(4);

        Assert.True(rig.App.Chips().Bytes - quiet.App.Chips().Bytes > 2 * PictureBytes);
        Assert.InRange(rig.App.Updates, quiet.App.Updates * 0.97, quiet.App.Updates + 1.0);
        Assert.Equal((0, 0), (rig.App.TornRefreshes, rig.App.OversizedUpdates));
        Assert.Empty(rig.App.Violations);
    }

    [Theory]
    [InlineData("generic", 0)]
    [InlineData("hot, spi4", 0)]
    [InlineData("generic, blind", 0)]
    [InlineData("generic, reads only", 160)]
    public void An_idle_app_sends_only_status_reads_and_one_picture_each_period(string board, int reads)
    {
        using var rig = new FaultRig(board);
        var chips = rig.App.Chips();
        var (transfers, touchReads) = (chips.Transfers, 0);
        chips.Touch.Sampled = _ => touchReads++;

        rig.Wait(40);
        Assert.InRange(chips.Transfers - transfers, reads * 0.99, reads);
        long bytes = chips.Bytes, picture = rig.App.Glass.Size.Width * rig.App.Glass.Size.Height * 2;
        rig.Wait(45);

        Assert.InRange(chips.Bytes - bytes, picture, picture + 2000);
        Assert.Equal(0, touchReads);
    }

    [Fact]
    public void With_a_period_of_zero_an_idle_app_sends_nothing()
    {
        using var rig = new FaultRig("generic", """, "resendSeconds": 0""");
        long transfers = rig.App.Chips().Transfers;

        rig.Wait(200);

        Assert.Equal(transfers, rig.App.Chips().Transfers);
    }

    [Fact]
    public void It_heals_a_scramble_and_keeps_the_modes_that_the_app_chose()
    {
        using var rig = new FaultRig("hot, spi4");
        var app = rig.App;
        app.Finish(app.Panel.SetIdleModeAsync(true));
        app.Finish(app.Panel.SetGammaCurveAsync(Enum.GetValues<GammaCurve>()[2]));
        app.Finish(app.Panel.SetPartialAreaAsync(new(0, 40, 240, 200)));
        var (glass, status) = (app.Glass, app.Finish(app.Panel.ReadStatusAsync()));

        for (int i = 0; i < 8; i++)
        {
            app.Inject(BoardFault.Scramble);
            rig.Wait(60);

            Assert.Null(app.Glass.DifferenceFrom(glass));
            Assert.Equal(status, app.Finish(app.Panel.ReadStatusAsync()));
        }
    }

    [Fact]
    public void It_allocates_nothing_and_nor_do_the_checks()
    {
        using var rig = new FaultRig("generic, reads only", EachSecond);
        rig.Scroll();
        rig.Wait(3);

        long before = GC.GetAllocatedBytesForCurrentThread();
        rig.Wait(3);

        Assert.Equal(0, GC.GetAllocatedBytesForCurrentThread() - before);
        Assert.Null(FreshPaint.DifferenceOnGlassOf(rig.App));
    }
}
