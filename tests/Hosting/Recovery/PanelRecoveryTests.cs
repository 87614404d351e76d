namespace Porch.Hosting.Tests;

/// <summary>Resets, a lost TE signal and failed transfers, as the wire and the glass show them.</summary>
public class PanelRecoveryTests
{
    [Theory]
    [InlineData("generic")]
    [InlineData("generic, reads only")]
    [InlineData("hot, spi4")]
    [InlineData("hot, spi3")]
    [InlineData("4d, spi4")]
    public void A_reset_of_an_idle_scrolled_panel_is_repainted_within_a_second_and_never_shows_noise(string board)
    {
        using var rig = new FaultRig(board);
        rig.Scroll();
        var (before, updates, torn) = (rig.App.Glass, rig.App.Updates, rig.App.TornRefreshes);

        rig.App.Inject(BoardFault.Reset);
        rig.Wait(0.02);
        Assert.NotNull(rig.App.Glass.DifferenceFrom(before));
        rig.Wait(0.98);

        Assert.Null(rig.App.Glass.DifferenceFrom(before));
        Assert.Equal((updates, torn), (rig.App.Updates, rig.App.TornRefreshes));
        Assert.Equal(["reset"], rig.Recoveries);
        Assert.Single(rig.Log, line => line.Contains("after a reset"));
        rig.Wait(2);
        rig.Scroll();
        Assert.Equal((torn, 0), (rig.App.TornRefreshes, rig.App.Simulation.Session.Updates[UpdateOutcome.Unsynchronised]));
        Assert.Null(FreshPaint.DifferenceOnGlassOf(rig.App));
        Assert.Empty(rig.App.Violations);
    }

    [Fact]
    public void With_neither_TE_nor_reads_a_reset_waits_for_the_slow_resend()
    {
        using var rig = new FaultRig("generic, blind");
        var before = rig.App.Glass;

        rig.App.Inject(BoardFault.Reset);
        rig.Wait(40);
        Assert.NotNull(rig.App.Glass.DifferenceFrom(before));
        rig.Wait(6);

        Assert.Null(rig.App.Glass.DifferenceFrom(before));
        Assert.Empty(rig.App.Violations);
    }

    [Fact]
    public void A_reset_during_sleep_is_healed_by_waking()
    {
        using var rig = new FaultRig("generic");
        rig.Scroll();
        var before = rig.App.Glass;
        rig.App.Finish(rig.App.Panel.SleepAsync());

        rig.App.Inject(BoardFault.Reset);
        rig.Wait(1);
        rig.App.Finish(rig.App.Panel.WakeAsync());

        Assert.Null(rig.App.Glass.DifferenceFrom(before));
        Assert.Equal(0, rig.App.TornRefreshes);
        Assert.Empty(rig.App.Violations);
    }

    [Theory]
    [InlineData("generic", 1)]
    [InlineData("4d, spi4", 1)]
    [InlineData("hot, spi4", 0)]
    public void Losing_TE_costs_one_unseen_repair_or_none_if_the_status_can_be_read(string board, int repairs)
    {
        using var trace = new StringWriter();
        using var rig = new FaultRig(board, trace: trace);
        rig.Scroll();
        var (from, version) = (rig.App.Now.TotalMilliseconds, rig.App.Chips().Panel.GlassVersion);

        for (int i = 0; i < 5; i++)
        {
            rig.App.Inject(BoardFault.TeLost);
            rig.Wait(2);
        }

        rig.Wait(2);

        var wire = new WireLog(trace);
        string[] codes = [.. wire.Commands.Where(command => command.Ms > from).Select(command => command.Code)];
        Assert.Equal(repairs, codes.Count(code => code == "11"));
        Assert.Empty(codes.Intersect(["01", "10", "28"]));
        Assert.True(wire.ResetAt < from);
        Assert.Equal(version, rig.App.Chips().Panel.GlassVersion);
        Assert.Equal(["te-lost"], rig.Recoveries);
        Assert.Single(rig.Log, line => line.Contains("TE signal"));
        Assert.Empty(rig.App.Violations);
    }

    [Fact]
    public void Without_TE_drawing_goes_on_and_locks_again_when_it_returns()
    {
        using var rig = new FaultRig("generic");
        var updates = rig.App.Simulation.Session.Updates;
        using var animation = rig.Animate();

        rig.App.Inject(BoardFault.TeLost);
        rig.Wait(3.6);
        var (blind, clean, torn) = (updates[UpdateOutcome.Unsynchronised], updates[UpdateOutcome.Clean], rig.App.TornRefreshes);
        rig.Wait(0.5);

        Assert.InRange(blind, 90, 150);
        Assert.Equal((blind, torn), (updates[UpdateOutcome.Unsynchronised], rig.App.TornRefreshes));
        Assert.InRange(updates[UpdateOutcome.Clean] - clean, 25, 31);
        Assert.Single(rig.Log);
    }

    [Fact]
    public void A_failure_in_mid_frame_is_retried_after_growing_pauses_and_the_whole_picture_is_sent()
    {
        using var rig = new FaultRig("generic");
        var (session, chips) = (rig.App.Simulation.Session, rig.App.Chips());
        rig.Screen.List.Offset = 700;
        long bytes = chips.Bytes;
        var struckAt = TimeSpan.Zero;
        using var watch = session.Tree.Timers.Every(TimeSpan.FromMilliseconds(1), () =>
        {
            if (struckAt == TimeSpan.Zero && chips.Bytes > bytes + 20_000)
            {
                (struckAt, bytes) = (rig.App.Now, chips.Bytes);
                rig.App.Inject(BoardFault.BusError);
            }
        });
        var healedAt = TimeSpan.Zero;
        session.Recoveries.Recovered += _ => healedAt = rig.App.Now;

        rig.Wait(1);

        Assert.Equal(1, session.Updates[UpdateOutcome.Interrupted]);
        Assert.InRange((healedAt - struckAt).TotalMilliseconds, 5 + 10 + 20 + 40 + 80, 300);
        Assert.InRange(chips.Bytes - bytes, 240 * 320 * 2, 240 * 340 * 2);
        Assert.Equal(["bus-error"], rig.Recoveries);
        Assert.Single(rig.Log, line => line.Contains("failed"));
        Assert.Null(FreshPaint.DifferenceOnGlassOf(rig.App));
        long torn = rig.App.TornRefreshes;
        rig.Wait(1);
        Assert.Equal(torn, rig.App.TornRefreshes);
    }

    [Fact]
    public void A_bus_that_stays_dead_is_tried_four_times_a_second_and_logged_once()
    {
        using var rig = new FaultRig("generic");
        var faults = rig.App.Chips().Faults;
        faults.FailTransfers(toDisplay: 1000, toTouch: 0);
        using (rig.Animate())
        {
            rig.Wait(10);
        }

        Assert.InRange(1000 - faults.DisplayBus.Left, 40, 50);
        faults.FailTransfers(0, 0);
        rig.Wait(1);

        Assert.Single(rig.Log, line => line.Contains("failed"));
        Assert.Null(FreshPaint.DifferenceOnGlassOf(rig.App));
    }

    [Theory]
    [InlineData("hot, spi4")]
    [InlineData("4d, 8080-16")]
    public void Requests_and_stopping_outlast_a_bus_error(string board)
    {
        var rig = new FaultRig(board);
        var app = rig.App;

        app.Inject(BoardFault.BusError);
        app.Finish(app.Panel.SleepAsync());
        app.Inject(BoardFault.BusError);
        Assert.False(app.Finish(app.Panel.ReadStatusAsync()).IsAwake);
        app.Inject(BoardFault.BusError);
        app.Finish(app.Panel.WakeAsync());
        Assert.Null(FreshPaint.DifferenceOnGlassOf(app));
        app.Inject(BoardFault.BusError);
        rig.Dispose();

        Assert.Equal(0, app.Chips().Faults.DisplayBus.Left);
        Assert.Empty(app.Violations);
    }

    [Theory]
    [InlineData(1, 0)]
    [InlineData(0, 1)]
    public void A_failure_at_start_up_is_not_retried(int toDisplay, int toTouch)
    {
        var core = new AppCore(FaultBoards.Named("generic"), new VirtualRuntime(), new TextLogger(TextWriter.Null));
        var simulation = core.Simulate();
        using var session = simulation.Session;
        simulation.Board.Chips.Faults.FailTransfers(toDisplay, toTouch);
        session.Start();

        Assert.Throws<IOException>(() => core.Runtime.SleepUntil(Nanos.Second));
    }
}
