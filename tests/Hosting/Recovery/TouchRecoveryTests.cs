using Porch.Input;

namespace Porch.Hosting.Tests;

/// <summary>A touch screen that sticks, falls silent or fails, on each kind of chip.</summary>
public class TouchRecoveryTests
{
    public static TheoryData<string> Chips => ["generic", "4d, spi4", "generic, 172x320"];

    [Theory]
    [MemberData(nameof(Chips))]
    public void A_stuck_press_is_cancelled_after_ten_seconds_and_its_end_is_no_click(string board)
    {
        using var rig = new FaultRig(board);
        var stages = Stages(rig);
        rig.App.TouchDown(rig.Button);

        rig.App.Inject(BoardFault.TouchStuck);
        rig.App.TouchUp();
        rig.Wait(9.5);
        Assert.Equal([PointerKind.Down], stages);
        rig.Wait(3);

        Assert.Equal([PointerKind.Down, PointerKind.Cancel], stages);
        Assert.Equal(["touch-stuck"], rig.Recoveries);
        Assert.Single(rig.Log, line => line.Contains("stuck"));
        rig.App.Tap(rig.Button);
        Assert.Equal(1, rig.Clicks);
    }

    [Theory]
    [MemberData(nameof(Chips))]
    public void A_press_on_a_chip_that_falls_silent_is_cancelled_even_if_the_finger_outlasts_the_fault(string board)
    {
        using var rig = new FaultRig(board);
        var stages = Stages(rig);
        rig.App.TouchDown(rig.Button);

        rig.App.Inject(BoardFault.TouchLost);
        rig.Wait(0.1);
        Assert.Equal([PointerKind.Down, PointerKind.Cancel], stages);
        rig.Wait(3);
        rig.App.TouchUp();

        Assert.Equal(0, rig.Clicks);
        rig.App.Tap(rig.Button);
        Assert.Equal(1, rig.Clicks);
        Assert.Equal(["touch-lost"], rig.Recoveries);
        Assert.Single(rig.Log, line => line.Contains("stopped answering"));
    }

    [Theory]
    [InlineData("generic")]
    [InlineData("4d, spi4")]
    public void A_press_outlives_a_few_failed_transfers_but_not_many(string board)
    {
        using var rig = new FaultRig(board);
        rig.App.TouchDown(rig.Button);
        rig.App.Inject(BoardFault.BusError);
        rig.Wait(0.1);
        rig.App.TouchUp();
        Assert.Equal(1, rig.Clicks);

        rig.App.TouchDown(rig.Button);
        rig.App.Chips().Faults.FailTransfers(toDisplay: 0, toTouch: 8);
        rig.Wait(2);
        rig.App.TouchUp();
        Assert.Equal(1, rig.Clicks);

        rig.App.Tap(rig.Button);
        Assert.Equal(2, rig.Clicks);
    }

    [Fact]
    public void A_finger_that_keeps_moving_is_not_stuck()
    {
        using var rig = new FaultRig("4d, spi4");
        var stages = Stages(rig);

        rig.App.TouchDown(new Layout.Point(20, 250));
        rig.Wait(8);
        rig.App.TouchMove(new(40, 250));
        rig.Wait(8);
        rig.App.TouchUp();

        Assert.Equal([PointerKind.Down, PointerKind.Up], stages);
    }

    private static List<PointerKind> Stages(FaultRig rig)
    {
        var stages = new List<PointerKind>();
        rig.App.Simulation.Session.Ui.PointerRouted += sample =>
        {
            if (sample.Kind != PointerKind.Move)
            {
                stages.Add(sample.Kind);
            }
        };
        return stages;
    }
}
