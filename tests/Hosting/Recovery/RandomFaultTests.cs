namespace Porch.Hosting.Tests;

/// <summary>The fault benchmark, in short.</summary>
public class RandomFaultTests
{
    public static TheoryData<string> AllBoards => [.. FaultBoards.Names];

    [Theory]
    [MemberData(nameof(AllBoards))]
    public void Every_fault_is_healed_in_time_on_every_module_and_bus(string board)
    {
        using var run = new FaultRun(board, seed: 7);

        run.Run(6);

        Assert.True(run.Failures.Count == 0, string.Join('\n', run.Failures));
    }

    [Theory]
    [InlineData("generic")]
    [InlineData("hot, spi4")]
    [InlineData("generic, reads only")]
    public void Faults_that_pile_up_are_all_healed_within_a_minute(string board)
    {
        var random = new Random(11);
        using var rig = new FaultRig(board);
        for (int round = 0; round < 3; round++)
        {
            using (rig.Animate())
            {
                for (int i = 0; i < 5; i++)
                {
                    rig.App.Inject((BoardFault)random.Next((int)BoardFault.BusError + 1));
                    rig.Wait(random.NextDouble() / 4);
                }
            }

            rig.Wait(60);
            Assert.Null(Testing.FreshPaint.DifferenceOnGlassOf(rig.App));
        }
    }
}
