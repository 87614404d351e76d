namespace Porch.Simulator.Tests;

/// <summary>A virtual clock that pumps the board, and runs scheduled actions, from inside each sleep.</summary>
internal sealed class SteppedClock : IBoardClock
{
    private readonly PriorityQueue<Action, long> _actions = new();
    private VirtualBoard _board;
    private long _pumpAt = long.MaxValue;

    public long Now { get; private set; }

    public long Pumps { get; private set; }

    public void Drive(VirtualBoard board)
    {
        _board = board;
        board.ScheduleChanged += () => _pumpAt = Now;
    }

    public void At(long time, Action action) => _actions.Enqueue(action, time);

    public void SleepUntil(long time)
    {
        while (true)
        {
            var actionAt = _actions.TryPeek(out _, out var at) ? at : long.MaxValue;
            var next = Math.Min(actionAt, _pumpAt);
            Now = Math.Max(Now, Math.Min(next, time));
            if (next > time)
            {
                return;
            }

            if (next == actionAt)
            {
                _actions.Dequeue()();
            }
            else
            {
                Pumps++;
                _pumpAt = _board.Pump();
            }
        }
    }
}
