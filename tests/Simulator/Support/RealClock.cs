using System.Diagnostics;

namespace Porch.Simulator.Tests;

internal sealed class RealClock : IBoardClock
{
    private readonly long _start = Stopwatch.GetTimestamp();

    public long Now => Stopwatch.GetElapsedTime(_start).Ticks * 100;

    public void SleepUntil(long time)
    {
        while (Now < time)
        {
            Thread.Sleep(time - Now > 2_000_000 ? 1 : 0);
        }
    }
}
